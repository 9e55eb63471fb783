id: not-on-battlefield
severity: error
summary: Something is tapped, damaged or sent into combat while it is not on the battlefield.
on: [off_field_object]
message: ${fact.card} is ${in_zone(fact.expected)}, but this ${event.type} needs it on the battlefield
related:
  - { at: fact.earlier, label: 'put there by ${fact.earlier}' }
help: correct the id, or add the missing MOVE
docs: |
  Covers TAP, the target of DAMAGE, attackers and blockers.
examples:
  match:
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ TAP: { obj: c1, tapped: true } }, { TAP: { obj: c1, tapped: false } }]
      expect: { at: /events/0/data/obj, count: 1 }
  no_match:
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ a: P1, PLAY_LAND: { card: c1 } }, { TAP: { obj: c1, tapped: true } }]
