id: dialect-card-index
severity: note
summary: A producer files `card_index` under object ids, or words its entries in its own way.
on: [dialect_quirk]
when: fact.name == "card-index"
message: ${fact.expected} writes `card_index` in a form of its own
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  The notation files each card once, under the name that `card_ref` holds. Forge files one entry for each object, gives
  lands the cost "no cost", and puts a name of its own in `oracle_id`. The entries are read by name all the same.
examples:
  match:
    - set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
      expect: { at: /card_index, count: 1 }
  no_match:
    - board: { P1: { hand: { c1: Bear } } }
