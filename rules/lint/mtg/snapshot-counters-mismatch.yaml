id: snapshot-counters-mismatch
severity: error
summary: A snapshot has other counters than the log.
on: [snapshot_counters]
message: by the log ${fact.card ?? fact.player} has ${counted(fact.expected, fact.name + " counter")}, but this snapshot says ${fact.stated}
at: |
  let kind = fact.name;
  fact.spot.children.find(|counter| counter.name == kind)
label: expected ${fact.expected}
related:
  - { at: fact.earlier, label: 'last set by ${fact.earlier}' }
help: correct the snapshot, or add the missing COUNTERS event
docs: |
  Covers the counters on permanents and on players.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { objects: { c1: { counters: { +1/+1: 2 } } } } }] }
      expect: { at: /views_l2/0/after/objects/c1/counters/+1~1+1 }
  no_match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ COUNTERS: { obj: c1, counter_type: +1/+1, delta: 2, new_total: 2 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { objects: { c1: { counters: { +1/+1: 2 } } } } }] }
