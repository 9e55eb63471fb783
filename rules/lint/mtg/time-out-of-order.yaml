id: time-out-of-order
severity: error
summary: A time marker is earlier than the one before it.
on: [time_out_of_order]
when: |
  // Every such fact is a fault. This only names the neighbour's marker, for the keys below.
  let other = fact.earlier.at("/t");
  true
message: >-
  ${if fact.name == "ahead" { "time jumps ahead to " + event.t + " and straight back to " + other.value }
  else { "time runs back from " + other.value + " to " + event.t }}
at: /t
label: out of order
related:
  - { at: other, label: '${fact.earlier}' }
help: correct the marker, or move the event to where it belongs
docs: |
  Validation rule 4. Turns and phases only go forward. The priority counter is optional, and orders events only within a
  phase. An extra combat may return to a main or combat phase, if a PHASE_CHANGE or an attack opens it.
examples:
  match:
    - events: [{ t: T2.MP1, a: P2, PASS_PRIORITY: {} }, { t: T2.UP, a: P1, PASS_PRIORITY: {} }, { t: T2.MP1, a: P2, PASS_PRIORITY: {} }]
      expect: { at: /events/1/t, count: 1 }
    - events:
        - { t: T1.MP1, a: P1, PASS_PRIORITY: {} }
        - { t: T9.MP1, a: P2, PASS_PRIORITY: {} }
        - { t: T1.MP1, a: P1, PASS_PRIORITY: {} }
        - { t: T1.END, a: P2, PASS_PRIORITY: {} }
      expect: { at: /events/1/t, count: 1 }
  no_match:
    - events: [{ t: "T1.MP2:3", a: P1, PASS_PRIORITY: {} }, { t: T1.COMBAT, PHASE_CHANGE: { phase: COMBAT } }]
