id: needless-death
severity: warning
summary: A creature dies with nothing to kill it.
about: play
on: [needless_death]
message: |-
  ${fact.card} dies, but ${if fact.card.damage == 0 { "nothing destroys or damages it" }
  else if fact.card.damage >= fact.card.toughness { "it is indestructible" }
  else { `it has only ${fact.card.damage} damage, and ${toughness_in_words(fact.card)}` }}
help: correct the id, or add what killed it
docs: |
  A creature that dies while a cost is being paid is taken to be sacrificed.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: Spider } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
        - DAMAGE: { source: c1, target: c2, amount: 2, type: combat }
        - DAMAGE: { source: c2, target: c1, amount: 1, type: combat }
        - MOVE: { obj: c2, from: battlefield, to: "P2:graveyard" }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: "it has only 2 damage, and its toughness is 4" }
  no_match:
    - cards: { Asp: { type: Creature, cost: "{B}", power: 2, toughness: 2, text: Deathtouch } }
      board: { P1: { battlefield: { c1: Asp } }, P2: { battlefield: { c2: Spider } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
        - DAMAGE: { source: c1, target: c2, amount: 2, type: combat }
        - DAMAGE: { source: c2, target: c1, amount: 1, type: combat }
        - MOVE: { obj: c2, from: battlefield, to: "P2:graveyard" }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
