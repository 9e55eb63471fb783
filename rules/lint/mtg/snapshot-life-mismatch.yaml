id: snapshot-life-mismatch
severity: error
summary: A snapshot has another life total than the log.
on: [snapshot_life]
message: by the log ${fact.player} is at ${fact.expected} life, but this snapshot says ${fact.stated}
label: expected ${fact.expected}
related:
  - { at: 'fact.earlier.at("/data/new_total")', label: 'last set here, by ${fact.earlier}' }
help: correct the snapshot, or add the missing LIFE event
fix:
  # If the file goes on from the snapshot, it is an event that is missing.
  when: fact.later != fact.stated
  edits: fact.spot.replace(fact.expected)
docs: |
  Later events may go on from either total without another finding.
examples:
  match:
    - events: [{ LIFE: { player: P2, delta: -3, new_total: 17 } }, { LIFE: { player: P2, delta: -1, new_total: 16 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { players: { P2: { life: 12 } } } }] }
      expect: { at: /views_l2/0/after/players/P2/life, count: 1 }
  no_match:
    - events: [{ LIFE: { player: P2, delta: -3, new_total: 17 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { players: { P2: { life: 17 } } } }] }
