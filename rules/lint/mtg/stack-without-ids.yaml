id: stack-without-ids
severity: warning
summary: Spells and abilities on the stack have the id "unknown".
once: true
on: [RESOLVE, PUT_ON_STACK]
when: event.data.stack == "unknown"
message: items on the stack have no ids, so what resolves must be guessed
at: /data/stack
label: the first case
help: number them from s1 on; `manalint convert` does this for a log that has no ids at all
docs: |
  Such a RESOLVE is matched to the latest item of the card that it names, or else to the top of the stack. Resolving out of
  order cannot then be found.
examples:
  match:
    - events: [{ RESOLVE: { stack: unknown } }, { RESOLVE: { stack: unknown } }]
      expect: { at: /events/0/data/stack, count: 1 }
  no_match:
    - events: [{ PUT_ON_STACK: { stack: s1, kind: TRIGGER, controller: P1 } }, { RESOLVE: { stack: s1 } }]
