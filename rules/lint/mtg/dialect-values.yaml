id: dialect-values
severity: note
summary: A producer words some values in its own way.
on: [dialect_quirk]
when: fact.name == "values"
message: ${fact.expected} words some values in its own way, such as ${fact.spot.text}
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  Forge gives the win condition as a sentence, has the damage types `spell` and `non-combat`, and joins the mana of a cost
  into one text. Each is read as the value that the notation has for it.
examples:
  match:
    - set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
      expect: { at: /meta/win_condition, count: 1 }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
