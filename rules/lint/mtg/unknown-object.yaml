id: unknown-object
severity: error
summary: An event names an object that cannot exist.
on: [unknown_object]
message: there is no object ${fact.card.id}${if fact.name != "" { " " + in_zone(fact.name) + ", where every card is listed" } else { "" }}
label: never seen before
related:
  - { at: fact.earlier, label: 'the zone last changed here' }
help: correct the id, or add the object to initial_state
docs: |
  Validation rule 2. An id with no entry in `objects` is legal while it can be one of a zone's unseen cards: the zone is
  given as a count, or not at all. It is an error when every zone that it could come from is fully listed.
examples:
  match:
    - board: { P1: { hand: { c1: Bear } } }
      events: [{ MOVE: { obj: c99, from: "P1:hand", to: "P1:graveyard" } }]
      expect: { at: /events/0/data/obj }
    - events: [{ TAP: { obj: c99, tapped: true } }, { TAP: { obj: c99, tapped: false } }]
      expect: { message: "there is no object c99 on the battlefield, where every card is listed", count: 1 }
  no_match:
    - events: [{ DRAW: { obj: c99, card_name: Bear, from: "P1:library", to: "P1:hand" } }]
