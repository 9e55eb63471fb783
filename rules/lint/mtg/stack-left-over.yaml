id: stack-left-over
severity: warning
summary: A spell or ability is still on the stack when its turn ends.
on: [stack_left_over]
when: '!in_effect(state).list.some(|card| matches(card.text ?? "", "end the turn|counter (target|all) [^.]*abilit"))'
message: ${fact.stated ?? "this item"}${if fact.card != () { ", from " + show(fact.card) + "," } else { "" }} never leaves the stack
at: /data/stack
label: put on the stack here
help: add its RESOLVE, or for a countered spell its MOVE off the stack
docs: |
  The stack is empty before a turn can end. The game's last turn may end with items on it.
examples:
  bad:
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }, { t: T2.MP1, a: P2, PASS_PRIORITY: {} }]
      expect: { at: /events/0/data/stack }
  good:
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }]
