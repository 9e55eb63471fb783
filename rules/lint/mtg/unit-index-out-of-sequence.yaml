id: unit-index-out-of-sequence
severity: error
summary: Units are not numbered in order.
on: [unit]
when: |
  let number = unit.json.u;
  if number == () || number == unit.position { return false; }
  // A number that follows the one before it only carries that one's fault on.
  let previous = unit.previous?.json?.u ?? -1;
  number - 1 != previous
message: this is unit ${unit.position}, but it is numbered ${number}
at: /u
label: expected ${unit.position}
fix:
  safe: true
  edits: replay.at("/views_l2").children.map(|each, at| each.at("/u").replace(at))
docs: |
  `u` counts up from 0. One wrong number, or one gap, is one finding.
examples:
  match:
    - events: [{ a: P1, PASS_PRIORITY: {} }, { a: P2, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 4, l1_range: [0, 0] }, { u: 1, l1_range: [1, 1] }] }
      expect: { at: /views_l2/0/u, count: 1 }
  no_match:
    - events: [{ a: P1, PASS_PRIORITY: {} }, { a: P2, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0] }, { u: 1, l1_range: [1, 1] }] }
