id: snapshot-tapped-mismatch
severity: error
summary: A snapshot has a permanent tapped where the log has it untapped, or the reverse.
on: [snapshot_tapped]
message: by the log ${fact.card} is ${if fact.expected { "tapped" } else { "untapped" }}, but this snapshot says otherwise
label: expected ${fact.expected}
related:
  - { at: fact.earlier, label: 'since ${fact.earlier}' }
help: correct the snapshot, or add the missing TAP event
fix:
  # If the file goes on from the snapshot, it is an event that is missing.
  when: fact.later != fact.stated
  edits: fact.spot.replace(fact.expected)
docs: |
  A snapshot taken as a turn opens may come before or after its untap step.
examples:
  match:
    - board: { P1: { battlefield: { c1: Forest } } }
      events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { objects: { c1: { tapped: true } } } }] }
      expect: { message: "by the log Forest (c1) is untapped, but this snapshot says otherwise" }
  no_match:
    - board: { P1: { battlefield: { c1: Forest } } }
      events: [{ TAP: { obj: c1, tapped: true } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { objects: { c1: { tapped: true } } } }] }
