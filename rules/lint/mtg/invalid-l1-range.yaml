id: invalid-l1-range
severity: error
summary: A unit's `l1_range` is not a range of events.
on: [invalid_range]
message: |
  ${if fact.name == "reversed" { "this range starts at event " + fact.stated + ", after its end at " + fact.expected }
  else if fact.expected == () { "there is no event " + fact.stated + ", as the log is empty" }
  else { "there is no event " + fact.stated + "; the last is " + fact.expected }}
help: give the indices of the unit's first and last events; `manalint convert --derive-l2` writes the units afresh
docs: |
  Validation rule 5. Such a unit's snapshots cannot be placed, so they are not compared.
examples:
  match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 7] }] }
      expect: { at: /views_l2/0/l1_range/1 }
    - events: [{ a: P1, PASS_PRIORITY: {} }, { a: P2, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [1, 0] }] }
      expect: { at: /views_l2/0/l1_range, message: "this range starts at event 1, after its end at 0" }
  no_match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0] }] }
