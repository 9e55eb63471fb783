id: extra-combat
severity: warning
summary: A player attacks in a second combat, with no card to give one.
about: play
on: [extra_combat]
message: ${fact.player.id} attacks for a second time in this turn
related:
  - { at: fact.earlier, label: the first attack }
help: add the turn that is missing, or the card that gives another combat
docs: |
  Two declarations with no block or damage between them are taken for one attack.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear, c3: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - DAMAGE: { source: c1, target: P2, amount: 2, type: combat }
        - LIFE: { player: P2, delta: -2, new_total: 18 }
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c3: P2 } } }
      expect: { message: "P1 attacks for a second time" }
  no_match:
    - board: { P1: { battlefield: { c1: Bear, c3: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c3: P2 } } }
