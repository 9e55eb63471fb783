id: unknown-stack-id
severity: error
summary: A RESOLVE names something that is not on the stack.
on: [stack_difference]
when: fact.name == "absent" && replay.count("PUT_ON_STACK") > 0
message: ${fact.stated} resolves, but it is not on the stack
at: /data/stack
label: ${if fact.expected != () { "expected " + fact.expected } else { "the stack is empty" }}
related:
  - { at: 'fact.earlier.at("/data/stack")', label: on top of the stack }
help: correct the id, or add the missing PUT_ON_STACK
fix:
  # If the top item is resolved by an event of its own, it is a PUT_ON_STACK that is missing.
  when: |
    let later = event.next;
    while later != () && !later.opens_turn && later.position < event.position + 200 {
        if later.type == "RESOLVE" && later.data.stack == fact.expected { return false; }
        later = later.next;
    }
    fact.expected != ()
  edits: event.at("/data/stack").replace(fact.expected)
docs: |
  The id was never put on the stack, or has already left it. A log with no PUT_ON_STACK at all is not checked.
examples:
  match:
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }, { RESOLVE: { stack: s9 } }]
      expect: { at: /events/1/data/stack }
  no_match:
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }, { RESOLVE: { stack: s1 } }]
