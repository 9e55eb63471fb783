id: snapshot-owner-mismatch
severity: error
summary: A card's owner changes in a snapshot.
on: [snapshot_owner]
message: ${fact.card} belongs to ${fact.expected}, but this snapshot says ${fact.stated}
label: expected ${fact.expected}
help: a card's controller can change, but not its owner
fix:
  edits: fact.spot.replace(fact.expected)
docs: |
  The notation has no event for a change of control, so a snapshot may show one freely. Ownership never changes.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { objects: { c1: { owner: P2 } } } }] }
      expect: { at: /views_l2/0/after/objects/c1/owner, message: "Bear (c1) belongs to P1, but this snapshot says P2" }
  no_match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { objects: { c1: { owner: P1, controller: P2 } } } }] }
