title: Draws a turn
short: draws
summary: Cards drawn after the opening hand, over the player's own turns.
per: game
order: 110
value: |
  let own = turns.filter(|turn| turn.own).len();
  if own > 1 && state.players.all(|player| player.this_game.drawn == 0) { return lacks("draw events"); }
  if own > 0 { ratio(you.this_game.drawn, own) }
ratings:
  - { name: excellent, from: 2, tone: great }
  - { name: good, from: 1.5, tone: good }
  - { name: normal, from: 0.8 }
  - { name: poor, tone: bad }
totals: { outlier_deviations: 2.5, most: 3 }
examples:
  match:
    - name: Three draws in two own turns, one of them on the opponent's; the opening hand does not count
      events:
        - { t: T0.PREGAME, DRAW: { obj: c1, from: "P1:library", to: "P1:hand" } }
        - { t: T1.DRAW, DRAW: { obj: c2, from: "P1:library", to: "P1:hand" } }
        - { t: T2.MP1, DRAW: { obj: c3, from: "P1:library", to: "P1:hand" } }
        - { t: T3.DRAW, DRAW: { obj: c4, from: "P1:library", to: "P1:hand" } }
      expect: { P1: 1.5, P1.rating: good, P2: 0, P2.rating: poor }
    - name: A log that leaves draws out
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T3.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
      expect: { P1: null, P1.lacks: [draw events] }
