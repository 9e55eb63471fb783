id: mulligan-round-order
severity: error
summary: The mulligan thresholds do not go round 0, 1, 2 and so on.
once: true
on: [file]
for_each: |
  let thresholds = replay.at("/deck_rules/mulligan/thresholds");
  // If an item breaks the schema, the others are not where they seem to be.
  if thresholds.children.len == thresholds.count { thresholds.value }
when: known_to_differ(item.round, index)
message: this threshold is for round ${item.round}, but round ${index} is due
at: item.at("/round")
label: expected ${index}
docs: |
  Round 0 is the first hand, and each threshold after it is for one more mulligan. Only the first break is reported.
examples:
  match:
    - set: { /deck_rules/mulligan/thresholds: [{ round: 1, min_value: 3 }, { round: 2, min_value: 2 }] }
      expect: { at: /deck_rules/mulligan/thresholds/0/round, count: 1 }
    - set: { /deck_rules/mulligan/thresholds: [{ round: 0, min_value: 3 }, { round: 0, min_value: 2 }] }
      expect: { message: "this threshold is for round 0, but round 1 is due" }
  no_match:
    - set: { /deck_rules/mulligan/thresholds: [{ round: 0, min_value: 3 }, { round: 1, min_value: 2 }] }
