id: units-overlap
severity: warning
summary: A unit starts before the one before it ends.
on: [unit]
when: unit.first.position <= unit.previous.last.position
message: this unit starts at event ${unit.first.i}, but the one before it runs to event ${unit.previous.last.i}
at: /l1_range/0
related:
  - { at: 'unit.previous.at("/l1_range/1")', label: the unit before it ends here }
help: list the units in order of play, each event in at most one
docs: |
  Events between two units are fine; an event in two is counted twice by whatever learns from them.
examples:
  match:
    - events: [{ a: P1, PASS_PRIORITY: {} }, { a: P2, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 1] }, { u: 1, l1_range: [1, 1] }] }
      expect: { message: "this unit starts at event 1, but the one before it runs to event 1" }
  no_match:
    - events: [{ a: P1, PASS_PRIORITY: {} }, { a: P2, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0] }, { u: 1, l1_range: [1, 1] }] }
