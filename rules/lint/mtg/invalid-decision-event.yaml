id: invalid-decision-event
severity: error
summary: An entry of `decision_events` is outside its unit, or is no player's decision.
on: [stray_decision]
message: event ${fact.stated} is ${if fact.name == "outside" { "not in this unit's range" } else { "a " + fact.expected + " by SYS, not a decision" }}
related:
  - { at: fact.earlier, label: '${if fact.name == "outside" { "the range" } else { "the event" }}' }
help: list the indices of the events in l1_range whose actor is a player
docs: |
  A decision is an event whose actor is a player.
examples:
  match:
    - events: [{ LIFE: { player: P1, delta: 1, new_total: 21 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], decision_events: [0] }] }
      expect: { at: /views_l2/0/decision_events/0 }
    - events: [{ a: P1, PASS_PRIORITY: {} }, { a: P2, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], decision_events: [1] }] }
      expect: { at: /views_l2/0/decision_events/0, message: event 1 is not in this unit's range }
  no_match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], decision_events: [0] }] }
