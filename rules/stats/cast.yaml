title: Spells cast
short: cast
summary: The spells that the player cast in the turn.
per: turn
appears: note
order: 30
value: turn.cast
examples:
  match:
    - board: { P1: { hand: [Raider, Spark] } }
      events: [{ t: T1.MP1, a: P1, CAST: { card: c101 } }]
      expect: { P1.T1: [Raider], P2.T1: [] }
