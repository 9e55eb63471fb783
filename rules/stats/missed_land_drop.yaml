title: Missed land drop
short: missed
summary: Whether the player played no land, though one was known to be in hand in a main phase.
per: turn
order: 12
when: turn.own && !turn.cut_short
value: |
  if you.lands_played > 0 { return false; }
  // A card that came later counts only if it stayed: some effects draw cards and then put them back.
  let gone_again = turn.gained - you.hand;
  let hand = turn.main.hand + (turn.gained - gone_again);
  if hand.count_of("land") > 0 { true }
  else if hand.hidden > 0 { lacks("a visible hand") }
  else if hand.unknown > 0 { lacks("card facts") }
  else { false }
rate: if value { "missed" }
ratings: [{ name: missed, tone: bad }]
show: if value { "yes" } else { "" }
examples:
  match:
    - name: A land in hand, no land in hand, and a hand that the log hides
      board: { P1: { hand: [Forest] }, P2: { hand: [Bear] }, P3: { hand: 4 } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
        - { t: T3.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P3 } }
      expect: { P1.T1: true, P2.T2: false, P3.T3: null, P3.lacks: [a visible hand], P2.lacks: [] }
    - name: A land drawn in combat could still be played, but not one drawn in the end step
      board: { P1: { library: [Forest] }, P2: { library: [Island] } }
      events:
        - { t: T1.COMBAT, DRAW: { obj: c101, from: "P1:library", to: "P1:hand" } }
        - { t: T2.END, DRAW: { obj: c102, from: "P2:library", to: "P2:hand" } }
      expect: { P1.T1: true, P2.T2: false }
