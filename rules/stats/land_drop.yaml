title: Land drop
short: land
summary: Rates the lands played on each of a player's own turns.
per: turn
order: 10
when: turn.own && !turn.cut_short
rate: you.lands_played
ratings:
  - { name: super, from: 2, tone: great }
  - { name: good, from: 1, tone: good }
  - { name: bad, tone: bad }
examples:
  match:
    - name: Two lands, one and none, each rated only for the player whose turn it is
      board: { P1: { hand: [3x Forest] }, P2: { hand: [Island] } }
      events:
        - { t: T1.MP1, a: P1, PLAY_LAND: { card: c101 } }
        - { a: P1, PLAY_LAND: { card: c102 } }
        - { t: T2.MP1, a: P2, PLAY_LAND: { card: c104 } }
        - { t: T3.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
      expect: { P1.T1: super, P1.T2: null, P2.T2: good, P1.T3: bad }
    - name: A game that ends in the upkeep gave no chance to play a land
      board: { P1: { hand: [Forest] } }
      events: [{ t: T1.UP, LIFE: { player: P1, delta: -20, new_total: 0 } }]
      expect: { P1.T1: null }
