id: snapshot-count-mismatch
severity: error
summary: A snapshot counts another number of cards in a library or a hidden hand than the log.
on: [snapshot_count]
message: by the log ${fact.name} has ${counted(fact.expected, "card")}, but this snapshot says ${fact.stated}
label: expected ${fact.expected}
related:
  - { at: fact.earlier, label: 'last changed by ${fact.earlier}' }
help: correct the count, or add the missing DRAW or MOVE
fix:
  when: fact.spot.name == "count" && fact.expected >= 0
  edits: fact.spot.replace(fact.expected)
docs: |
  A hidden zone is compared by its count.
examples:
  match:
    - events: [{ DRAW: { player: P1 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { zones: { "P1:library": { count: 30 } } } }] }
      expect: { at: "/views_l2/0/after/zones/P1:library/count" }
  no_match:
    - events: [{ DRAW: { player: P1 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { zones: { "P1:library": { count: 29 }, "P1:hand": { count: 1 } } } }] }
