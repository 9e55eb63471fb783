id: dialect-uncreated-tokens
severity: warning
summary: A producer's tokens have card ids, and no event makes them.
on: [dialect_quirk]
when: fact.name == "uncreated-tokens"
message: ${fact.expected} logs no event that makes a token, such as ${fact.card}
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  An object that was in no zone, and is first met on the battlefield, is read as a token. It exists from the first event or
  snapshot that shows it, and ceases to when it leaves.
examples:
  match:
    - events: [{ TAP: { obj: c1, tapped: true } }]
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
      expect: { at: /events/0/data/obj, count: 1 }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
