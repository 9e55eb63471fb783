id: snapshot-zone-mismatch
severity: error
summary: A snapshot has an object in another zone than the log.
on: [snapshot_zone]
message: |
  ${switch fact.name {
    "missing" => "by the log " + show(fact.card) + " is " + in_zone(fact.expected) + ", but this list lacks it",
    "new" => "this snapshot has " + show(fact.card) + " " + in_zone(fact.stated) + ", but no event brings it there",
    _ => "by the log " + show(fact.card) + " is " + in_zone(fact.expected) + ", but this snapshot has it " + in_zone(fact.stated),
  }}
related:
  - { at: fact.earlier, label: 'put there by ${fact.earlier}' }
help: correct the snapshot, or add the missing MOVE
docs: |
  A zone given as a list must have exactly the cards that the log puts there, in any order. The fold then takes the
  snapshot's word, and later events may agree with either.
examples:
  match:
    - board: { P1: { hand: { c1: Bear } } }
      events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { zones: { battlefield: [c1], "P1:hand": [] } } }] }
      expect: { at: /views_l2/0/after/zones/battlefield/0, count: 1 }
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { zones: { battlefield: [] } } }] }
      expect: { message: "by the log Bear (c1) is on the battlefield, but this list lacks it" }
  no_match:
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ a: P1, PLAY_LAND: { card: c1 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { zones: { battlefield: [c1] } } }] }
