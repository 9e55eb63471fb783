id: resolve-out-of-order
severity: error
summary: What resolves is not on top of the stack.
on: [stack_difference]
when: fact.name == "buried" && event.data.get("fizzled") != true
message: ${fact.stated} resolves, but ${fact.expected} is above it on the stack
at: /data/stack
label: expected ${fact.expected}
related:
  - { at: 'fact.earlier.at("/data/stack")', label: on top of the stack }
help: the last item put on the stack resolves first; a countered spell leaves it by a MOVE
docs: |
  A copy or an ability that is countered needs no event: it is taken to leave with what resolved above it. It can also be
  logged as a RESOLVE with `fizzled: true`, from any position.
examples:
  match:
    - events:
        - PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 }
        - PUT_ON_STACK: { stack: s2, kind: TRIGGER, controller: P2 }
        - RESOLVE: { stack: s1 }
        - RESOLVE: { stack: s2 }
      expect: { at: /events/2/data/stack, count: 1 }
  no_match:
    - events:
        - PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 }
        - PUT_ON_STACK: { stack: s2, kind: TRIGGER, controller: P2 }
        - RESOLVE: { stack: s2 }
        - RESOLVE: { stack: s1 }
    - name: A copy is countered, named by its source
      board: { P1: { hand: { c1: Bear } }, P2: { hand: { c2: Deny } } }
      events:
        - PUT_ON_STACK: { stack: s1, kind: SPELL, card: c1, source: c1, controller: P1 }
        - PUT_ON_STACK: { stack: s2, kind: SPELL, copy: true, source: c1, controller: P1 }
        - PUT_ON_STACK: { stack: s3, kind: SPELL, card: c2, source: c2, controller: P2, targets: [{ obj: c1 }] }
        - RESOLVE: { stack: s3 }
        - RESOLVE: { stack: s1 }
    - name: A copy is countered, named by its id
      board: { P1: { hand: { c1: Bear } }, P2: { hand: { c2: Deny } } }
      events:
        - PUT_ON_STACK: { stack: s1, kind: SPELL, card: c1, source: c1, controller: P1 }
        - PUT_ON_STACK: { stack: s2, kind: SPELL, copy: true, source: c1, controller: P1 }
        - PUT_ON_STACK: { stack: s3, kind: SPELL, card: c2, source: c2, controller: P2, targets: [{ obj: s2 }] }
        - RESOLVE: { stack: s3 }
        - RESOLVE: { stack: s1 }
