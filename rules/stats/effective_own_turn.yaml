title: Own turns to an effective board
short: board by
summary: The effective turn, counted in the player's own turns, so that games on the play and the draw compare.
per: game
appears: rows
order: 151
uses: [effective_turn]
value: |
  let effective = mine.effective_turn;
  if effective != () { turns.filter(|turn| turn.own && turn.turn <= effective).len() }
totals: { outlier_deviations: 2.5, most: 3 }
examples:
  match:
    - board: { P2: { hand: [Giant], battlefield: [Giant] } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, MOVE: { obj: c101, from: "P2:hand", to: battlefield } }
      expect: { P2: 1, P1: null }
