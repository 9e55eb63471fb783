id: unnamed-object
severity: note
summary: A card in plain sight is never named.
on: [unnamed_object]
message: ${fact.card.id} is ${in_zone(fact.card.zone)}, but nothing says which card it is
help: give it an entry in objects, or a card_name on this event
docs: |
  That is legal, but a card with no name has no facts, so evaluation counts it as an average one.
examples:
  match:
    - board: { P1: { hand: 7 } }
      events: [{ a: P1, PLAY_LAND: { card: c1 } }]
      expect: { at: /events/0, message: "c1 is on the battlefield, but nothing says which card it is" }
  no_match:
    - board: { P1: { hand: 7 } }
      events: [{ a: P1, PLAY_LAND: { card: c1, card_name: Forest } }]
