id: bad-stack-id
severity: error
summary: A stack id is malformed, or is already on the stack.
on: [stack_id_taken, malformed_stack_id]
message: '${if fact.kind == "stack_id_taken" { fact.name + " is already on the stack" } else { "\"" + fact.name + "\" is not a stack id" }}'
at: event.at("/data/stack")
related:
  - { at: 'fact.earlier.at("/data/stack")', label: 'put there by ${fact.earlier}' }
help: give each spell and ability its own id, from s1 on
docs: |
  A RESOLVE finds its spell or ability by this id, so two items on the stack cannot share one.
examples:
  match:
    - events:
        - PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 }
        - PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P2 }
      expect: { at: /events/1/data/stack }
    - events: [{ PUT_ON_STACK: { stack: first, kind: TRIGGER, controller: P1 } }]
      expect: { at: /events/0/data/stack, message: '"first" is not a stack id' }
  no_match:
    - events:
        - PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 }
        - PUT_ON_STACK: { stack: s2, kind: TRIGGER, controller: P2 }
