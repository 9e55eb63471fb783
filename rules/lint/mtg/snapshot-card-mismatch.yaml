id: snapshot-card-mismatch
severity: warning
summary: An object becomes another card in a snapshot, and nothing explains it.
on: [snapshot_card]
when: |
  let was = state.card_named(fact.expected);
  !is_other_face(fact.stated, fact.expected) && !fact.card.face_down && was.text != ()
    && !may_change_name(was, state) && !may_change_name(fact.card, state)
message: ${fact.card.id} was ${fact.expected}, but this snapshot says ${fact.stated}
related:
  - { at: fact.earlier, label: named here }
help: an id stays with one card for the whole game
docs: |
  The notation has no event for transforming or copying, so the fold adopts the snapshot. The rule is silent when the card,
  or another in effect, could have done that.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { objects: { c1: { card_ref: Hawk } } } }] }
      expect: { at: /views_l2/0/after/objects/c1/card_ref, message: "c1 was Bear, but this snapshot says Hawk" }
  no_match:
    - cards: { Pup: { type: Creature, text: "At the beginning of each upkeep, transform Pup." } }
      board: { P1: { battlefield: { c1: Pup } } }
      events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { objects: { c1: { card_ref: Bear } } } }] }
