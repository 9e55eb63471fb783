title: Land deficit
short: behind
summary: How many lands the player is short of one for each of their first turns.
per: turn
order: 11
weights: { early_turns: 4 }
when: turn.own && !turn.cut_short
value: |
  let field = you.battlefield;
  let deficit = max(0, min(you.turns, w.early_turns.to_int()) - field.count_of("land"));
  if deficit > 0 && field.unknown > 0 { lacks("card facts"); }
  deficit
show: if value > 0 { `${value}` } else { "" }
examples:
  match:
    - name: One land on the second turn is one short
      board: { P1: { battlefield: [Forest] }, P2: { battlefield: [3x Island] } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
        - { t: T3.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
      expect: { P1.T1: 0, P2.T2: 0, P1.T3: 1 }
