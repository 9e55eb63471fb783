id: stack-item-mismatch
severity: error
summary: A unit's stack item is not what the log put on the stack.
on: [stack_item_difference]
message: |
  ${if fact.name == "stack" { "no event puts " + fact.stated + " on the stack" }
  else { "by the log this item's " + fact.name + " is " + fact.expected + ", but this says " + fact.stated }}
label: ${if fact.expected != () { "expected " + fact.expected } else { "" }}
related:
  - { at: fact.earlier, label: '${fact.earlier}' }
help: the log is the record, and the units derive from it; `manalint convert --derive-l2` writes them afresh
fix:
  when: fact.expected != () && fact.name != "targets"
  edits: fact.spot.replace(fact.expected)
docs: |
  Compares the item's id, `kind`, `controller`, `source`, `card`, `card_name`, `targets`, `linked_decision_event` and
  `outcome` with its PUT_ON_STACK and what follows. A log with no PUT_ON_STACK at all is not checked.
examples:
  match:
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }, { RESOLVE: { stack: s1 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 1], stack: [{ stack: s1, controller: P1, outcome: countered }] }] }
      expect: { at: /views_l2/0/stack/0/outcome, fixed: resolved }
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], stack: [{ stack: s2 }] }] }
      expect: { at: /views_l2/0/stack/0/stack, message: no event puts s2 on the stack }
  no_match:
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }, { RESOLVE: { stack: s1 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 1], stack: [{ stack: s1, controller: P1, outcome: resolved }] }] }
