id: unknown-card-ref
severity: error
summary: A `card_ref` is not in `card_index`.
on: [unknown_card]
when: fact.spot.name == "card_ref"
message: '"${fact.name}" is not in card_index'
label: no such entry
help: ${if fact.suggestion != () { "did you mean \"" + fact.suggestion + "\"?" } else { "add the card to card_index" }}
fix:
  when: fact.suggestion != ()
  edits: fact.spot.replace(fact.suggestion)
docs: |
  Validation rule 2. Each missing card is reported once, at its first reference. A file with an empty `card_index` leaves
  its cards to a database, and is not checked.
examples:
  match:
    - board: { P1: { hand: { c1: Forest, c2: Forset, c3: Forset } } }
      expect: { at: /initial_state/objects/c2/card_ref, count: 1 }
  no_match:
    - board: { P1: { hand: { c1: Forest } } }
