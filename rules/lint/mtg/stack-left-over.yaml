id: stack-left-over
severity: warning
summary: A spell or ability is still on the stack when its turn ends.
on: [stack_left_over]
when: |
  let was_under_a_counter = event?.type == "RESOLVE" && may_counter_ability(state);
  !was_under_a_counter && in_effect(state).count_of("clears_abilities") == 0
message: ${fact.stated ?? "this item"}${if fact.card != () { ", from " + show(fact.card) + "," } else { "" }} never leaves the stack
at: fact.spot.at("/data/stack")
label: put on the stack here
help: add its RESOLVE, or for a countered spell its MOVE off the stack
docs: |
  The stack is empty before a turn can end. The game's last turn may end with items on it.

  A copy or an ability that is countered leaves with no event. So one that never resolves is no fault if something that
  targets it resolves, or if something resolves above it while a card that could counter it is in effect.
examples:
  match:
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }, { t: T2.MP1, a: P2, PASS_PRIORITY: {} }]
      expect: { at: /events/0/data/stack }
    - name: Nothing here counters
      events:
        - PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 }
        - PUT_ON_STACK: { stack: s2, kind: TRIGGER, controller: P1 }
        - PUT_ON_STACK: { stack: s3, kind: TRIGGER, controller: P1 }
        - RESOLVE: { stack: s3 }
        - RESOLVE: { stack: s1 }
      expect: { at: /events/1/data/stack, count: 1 }
  no_match:
    - name: Ward counters an ability
      cards: { Guard: { type: Creature, cost: "{U}", power: 1, toughness: 1, text: "Ward {2}" } }
      board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: Guard } } }
      events:
        - PUT_ON_STACK: { stack: s1, kind: ABILITY, source: c1, controller: P1, targets: [{ obj: c2 }] }
        - PUT_ON_STACK: { stack: s2, kind: TRIGGER, source: c2, controller: P2 }
        - RESOLVE: { stack: s2 }
        - { t: T2.MP1, a: P2, PASS_PRIORITY: {} }
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }]
