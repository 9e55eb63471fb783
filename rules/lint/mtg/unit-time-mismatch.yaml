id: unit-time-mismatch
severity: error
summary: A unit's `t_start` or `t_end` is not the time of its range.
on: [unit_time_difference]
message: this unit ${if fact.name == "t_start" { "starts" } else { "ends" }} at ${fact.stated}, but its range does at ${fact.expected}
related:
  - { at: fact.earlier, label: '${fact.earlier}' }
help: correct ${fact.name}, or l1_range
fix:
  # A range that does not meet its neighbour's is more likely the wrong one.
  when: |
    let units = replay.at("/views_l2").children;
    let pointer = fact.spot.parent.pointer;
    let next = units.index_of(|unit| unit.pointer == pointer) + if fact.name == "t_start" { 0 } else { 1 };
    next == 0 || next == units.len || units[next - 1].at("/l1_range/1").value + 1 == units[next].at("/l1_range/0").value
  edits: fact.spot.replace(fact.expected)
docs: |
  Turn and phase are compared, not the priority counter. Since either may be the wrong one, the snapshot at that end of
  the unit is not compared with the log.
examples:
  match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], t_start: T4.MP1 }] }
      expect: { at: /views_l2/0/t_start }
  no_match:
    - events: [{ t: "T1.MP1:0", a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], t_start: T1.MP1, t_end: "T1.MP1:1" }] }
