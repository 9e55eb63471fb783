id: dialect-snapshot-drift
severity: note
summary: A producer's snapshots show taps, counters or damage that its log does not.
on: [dialect_quirk]
when: fact.name == "snapshot-drift"
message: ${fact.expected} does not log every tap, counter or point of damage; its snapshots put them right
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  A permanent may arrive tapped or with counters and no event say so. The fold takes the word of each snapshot. A life total
  that differs from a snapshot is still an error.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ TAP: { obj: c1, tapped: false } }]
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
      expect: { at: /events/0, count: 1 }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
