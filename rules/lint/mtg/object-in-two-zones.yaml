id: object-in-two-zones
severity: error
summary: A snapshot puts one object in two places.
on: [object_in_two_zones]
message: |
  ${if fact.stated == () { show(fact.card) + " says that it is " + in_zone(fact.expected) + ", but this list lacks it" }
  else if fact.stated == fact.expected { show(fact.card) + " is listed twice " + in_zone(fact.stated) }
  else { show(fact.card) + " is both " + in_zone(fact.stated) + " and " + in_zone(fact.expected) }}
related:
  - { at: fact.earlier, label: '${in_zone(fact.expected)} here' }
help: list it in one zone, and make its "zone" say the same
docs: |
  An id is in two zones' lists, or twice in one, or its own `zone` disagrees with the lists. The fold keeps the place that
  the events support.
examples:
  match:
    - board: { P1: { hand: { c1: Bear } } }
      set: { /initial_state/zones/exile: [c1] }
      expect: { at: /initial_state/zones/exile/0, message: "Bear (c1) is both in exile and in P1:hand", count: 1 }
    - board: { P1: { hand: { c1: Bear } } }
      set: { /initial_state/objects/c1/zone: exile }
      expect: { at: /initial_state/objects/c1/zone }
  no_match:
    - board: { P1: { hand: { c1: Bear } } }
