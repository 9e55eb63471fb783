title: Critical turn
summary: The earliest of the largest life swing, the largest swing on the board, and the game's end.
per: game
order: 160
uses: [swing]
value: |
  // A swing must pass an earlier one by more than rounding.
  const ROUNDING = 1e-6;
  let life = #{ size: 0, turn: (), why: "the largest life swing" };
  let board = #{ size: 0.0, turn: (), why: "the largest swing on the board" };
  let lead = ();
  for turn in turns {
      let swing = turn.swing;
      if swing == () { continue; }
      if swing.life > life.size {
          life.size = swing.life;
          life.turn = turn.turn;
      }
      // A board that was there when the log began is no swing.
      if lead == () { lead = if swing.from_empty { 0.0 } else { swing.lead }; }
      let moved = abs(swing.lead - lead);
      if moved > board.size + ROUNDING {
          board.size = moved;
          board.turn = turn.turn;
      }
      lead = swing.lead;
  }

  let end = #{ turn: (), why: "the game's end" };
  if turns.len() > 0 && replay.meta?.conceded == true {
      end = #{ turn: turns[max(0, turns.len() - 2)].turn, why: "the turn before the concession" };
  } else if turns.len() > 0 && (replay.meta?.winner != () || state.players.some(|player| player.out)) {
      end.turn = turns[-1].turn;
  }

  let first = end;
  for other in [board, life] {
      if other.turn != () && (first.turn == () || other.turn <= first.turn) { first = other; }
  }
  first.turn
show: '`${value} (${first.why})`'
examples:
  match:
    - name: The giant comes before the largest loss of life
      board: { P2: { hand: [Giant] } }
      events:
        - { t: T1.MP1, LIFE: { player: P2, delta: -1, new_total: 19 } }
        - { t: T2.MP1, MOVE: { obj: c101, from: "P2:hand", to: battlefield } }
        - { t: T3.MP1, LIFE: { player: P1, delta: -9, new_total: 11 } }
      expect: { P1: 2, P2: 2, P1.text: 2 (the largest swing on the board) }
    - name: Both players' changes of life add up, and a board from before the log is no swing
      board: { P1: { battlefield: [Giant] } }
      events:
        - { t: T1.MP1, LIFE: { player: P2, delta: -5, new_total: 15 } }
        - { t: T2.MP1, LIFE: { player: P1, delta: -3, new_total: 17 } }
        - LIFE: { player: P2, delta: 3, new_total: 18 }
        - { t: T3.MP1, LIFE: { player: P2, delta: -6, new_total: 12 } }
      expect: { P1: 2 }
    - name: A concession points at the turn before it
      set: { /meta/conceded: true, /meta/winner: P1 }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
        - { t: T3.MP1, LIFE: { player: P2, delta: -6, new_total: 14 } }
      expect: { P2: 2 }
    - name: Nothing has happened yet
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P1: null }
