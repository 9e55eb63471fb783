id: snapshot-stack-mismatch
severity: error
summary: A snapshot lists stack ids that are not those on the stack.
on: [unit]
when: |
  let listed = unit.at("/after/zones/stack");
  let lists_stack_ids = listed.count > 0 && listed.value[0].starts_with("s");
  if !lists_stack_ids || replay.count("PUT_ON_STACK") == 0 || state.doubtful { return false; }
  listed.count != state.stack.len || state.stack.some(|item| item.id !in listed.value)
message: by the log the stack ${if state.stack.is_empty { "is empty" } else { "holds " + show(state.stack.map(|item| item.id)) }}, but this snapshot says ${listed.value}
at: listed
docs: |
  A snapshot's `stack` may list the cards on the stack or its stack ids. This rule checks the second form.
examples:
  match:
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }, { RESOLVE: { stack: s1 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 1], after: { zones: { stack: [s1] } } }] }
      expect: { at: /views_l2/0/after/zones/stack, message: "by the log the stack is empty, but this snapshot says s1" }
  no_match:
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { zones: { stack: [s1] } } }] }
