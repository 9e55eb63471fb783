id: snapshot-turn-mismatch
severity: error
summary: A snapshot has another turn, phase or active player than the log.
on: [snapshot_turn]
message: by the log the ${fact.name} is ${fact.expected}, but this snapshot says ${fact.stated}
label: expected ${fact.expected}
related:
  - { at: fact.earlier, label: the turn began here }
help: correct the snapshot, or the unit's l1_range
docs: |
  A snapshot may already show the turn and phase that the next event opens.
examples:
  match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { turn: 4 } }] }
      expect: { at: /views_l2/0/after/turn }
  no_match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], before: { turn: 1, phase: MAIN_1 } }] }
