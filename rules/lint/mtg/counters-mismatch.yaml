id: counters-mismatch
severity: error
summary: A number of counters is not the one before it plus the change.
on: [counters_difference]
when: |
  // Every such fact is a fault. This works out which of the two numbers is the slip.
  let delta = event.data.delta;
  let before = fact.expected - delta;
  let change = fact.stated - before;
  let later = fact.later;
  let delta_is_wrong = later != fact.expected && (change == -delta || later == fact.stated);
  let wrong = if delta_is_wrong { "delta" } else { "new_total" };
  let right = if delta_is_wrong { change } else { fact.expected };
  true
message: >-
  ${fact.card ?? fact.player} had ${before} ${fact.name} counters and the change is
  ${event.data.delta}, but the new total says ${fact.stated}
at: /data/${wrong}
label: expected ${right}
related:
  - { at: fact.earlier, label: 'last set by ${fact.earlier}' }
help: correct the total or the delta, or add the missing COUNTERS event
fix:
  when: delta_is_wrong || right >= 0
  edits: event.at("/data/" + wrong).replace(right)
docs: |
  Counters are kept for each kind, on objects and on players. An object loses them when it changes zones.

  The fix rewrites `delta` if it only has the wrong sign, or if the file goes on from the stated total. Otherwise it
  rewrites `new_total`.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events:
        - COUNTERS: { obj: c1, counter_type: +1/+1, delta: 1, new_total: 2 }
        - COUNTERS: { obj: c1, counter_type: +1/+1, delta: 1, new_total: 2 }
      expect: { at: /events/0/data/new_total, count: 1 }
    - name: A lost minus sign
      events:
        - COUNTERS: { obj: P1, counter_type: energy, delta: 3, new_total: 3 }
        - COUNTERS: { obj: P1, counter_type: energy, delta: 2, new_total: 1 }
      expect: { at: /events/1/data/delta, count: 1, fixed: '"delta": -2' }
    - name: The file goes on from the total
      events:
        - COUNTERS: { obj: P1, counter_type: energy, delta: 4, new_total: 3 }
        - COUNTERS: { obj: P1, counter_type: energy, delta: 1, new_total: 4 }
      expect: { at: /events/0/data/delta, count: 1, fixed: '"delta": 3' }
  no_match:
    - name: One kind, spelt in three ways
      board: { P1: { battlefield: { c1: { card: Bear, counters: { P1P1: 1 } } } } }
      events:
        - COUNTERS: { obj: c1, counter_type: +1/+1, delta: 1, new_total: 2 }
        - COUNTERS: { obj: c1, counter_type: +1/+1 Counter, delta: 1, new_total: 3 }
    - events: [{ COUNTERS: { obj: P2, counter_type: poison, delta: 2, new_total: 2 } }]
