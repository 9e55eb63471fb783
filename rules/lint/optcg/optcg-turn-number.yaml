id: optcg-turn-number
severity: error
summary: A turn's number does not follow from the one before.
on: [turn_difference]
message: this says turn ${fact.stated}, but it is turn ${fact.expected}
label: expected ${fact.expected}
fix:
  when: fact.name == "wrong"
  safe: "true"
  edits: fact.spot.replace(fact.expected)
docs: |
  `turn_number` starts at 1 and counts both players' turns. Where a single number is wrong, the fix corrects it. Where the
  whole count jumps, turns may be missing: that is reported once, and not fixed.
examples:
  match:
    - set: { /events/17/turn_number: 7 }
      expect: { at: /events/17/turn_number, count: 1 }
    - set: { /events/23/turn_number: 2, /events/24/turn_number: 2, /events/26/turn_number: 2, /events/28/turn_number: 2 }
      expect: { at: /events/23/turn_number, message: "this says turn 2, but it is turn 3", count: 1 }
  no_match:
    - {}
