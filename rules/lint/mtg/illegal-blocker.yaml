id: illegal-blocker
severity: warning
summary: A blocker is tapped, forbidden to block, the attacking player's own, or no creature.
about: play
on: [illegal_blocker]
message: |-
  ${fact.card} blocks, but it ${switch fact.name {
      "foreign" => `is ${state.active.id}'s, whose turn it is`,
      "no_attack" => "has nothing to block: nothing attacks in this turn",
      "tapped" => "is tapped",
      "not_creature" => "is not a creature",
      "cant_block_alone" => "cannot block alone" + given_by(fact.other),
      _ => "cannot block" + given_by(fact.other),
  }}
at: event.mention_of(fact.card).key
related:
  - { at: 'if fact.name == "tapped" { fact.earlier }', label: 'tapped by ${fact.earlier}' }
help: >-
  ${help_by_notation(replay, "correct the id, or add the event that is missing",
  "correct the name, or add the move that is missing")}
docs: |
  Only the defending players' untapped creatures can block. `illegal-block` is about whom they block.
  In a sheet, a block needs an attack before it in its turn.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: { card: Bear, tapped: true } } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
      expect: { at: /events/1/data/blockers/c2, message: "Bear (c2) blocks, but it is tapped" }
    - board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: Forest } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
      expect: { message: "is not a creature" }
  no_match:
    - board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
