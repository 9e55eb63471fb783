id: dialect-zone-names
severity: note
summary: A producer names zones in its own way.
on: [dialect_quirk]
when: fact.name == "zone-names"
message: ${fact.expected} names zones in its own way
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  `P0:graveyard` is read as the graveyard of the card's owner; `P1:exile`, `P1:battlefield` and `shared:stack` as the shared
  zones; and `unknown` as outside the game.
examples:
  match:
    - events: [{ MOVE: { obj: c1, from: stack, to: "P0:graveyard", owner: P1 } }]
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
      expect: { at: /events/0/data/to, count: 1 }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
