id: counters-mismatch
severity: error
summary: A number of counters is not the one before it plus the change.
on: [counters_difference]
message: >-
  ${fact.card ?? fact.player} had ${fact.expected - event.data.delta} ${fact.name} counters and the change is
  ${event.data.delta}, but the new total says ${fact.stated}
at: /data/new_total
label: expected ${fact.expected}
related:
  - { at: fact.earlier, label: 'last set by ${fact.earlier}' }
help: correct the total or the delta, or add the missing COUNTERS event
fix:
  when: fact.expected >= 0
  edits: event.at("/data/new_total").replace(fact.expected)
docs: |
  Counters are kept for each kind, on objects and on players. An object loses them when it changes zones.
examples:
  bad:
    - board: { P1: { battlefield: { c1: Bear } } }
      events:
        - COUNTERS: { obj: c1, counter_type: +1/+1, delta: 1, new_total: 2 }
        - COUNTERS: { obj: c1, counter_type: +1/+1, delta: 1, new_total: 2 }
      expect: { at: /events/0/data/new_total, count: 1 }
  good:
    - events: [{ COUNTERS: { obj: P2, counter_type: poison, delta: 2, new_total: 2 } }]
