id: dialect-quirk
severity: note
summary: A file has a known quirk of the producer that a pack describes.
on: [dialect_quirk]
when: fact.stated != ()
message: '${fact.expected}: ${fact.stated}'
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  A quirk in a file under `rules/dialects/` that has a `message` is reported by this rule, once for each file. One without
  has a rule of its own, which picks it out by `fact.name`.
examples:
  match:
    - events: [{ MULLIGAN: { decision: keep, mulligan_count: 1 }, a: P1, t: T0.PREGAME }]
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
      expect: { at: /events/0/data/mulligan_count, count: 1 }
  no_match:
    - events: [{ MULLIGAN: { decision: keep, mulligan_count: 0 }, a: P1, t: T0.PREGAME }]
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
