title: Spell velocity
short: spells
summary: Spells cast, over the player's own turns. The rating names the kind of deck that plays at that pace.
per: game
order: 120
value: |
  let own = turns.filter(|turn| turn.own).len();
  if own > 0 { ratio(you.this_game.cast, own) }
ratings:
  - { name: combo, from: 3 }
  - { name: tempo, from: 2 }
  - { name: midrange, from: 1 }
  - { name: control, from: 0.5 }
  - { name: slow, tone: bad }
totals: { outlier_deviations: 2.5, most: 3 }
examples:
  match:
    - name: A spell on the opponent's turn counts too
      board: { P1: { hand: [Raider, Spark] } }
      events:
        - { t: T1.MP1, a: P1, CAST: { card: c101 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
        - { a: P1, CAST: { card: c102 } }
      expect: { P1: 2, P1.rating: tempo, P2: 0, P2.rating: slow }
