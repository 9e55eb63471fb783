id: optcg-illegal-play-zone
severity: error
summary: A card is played into a zone that cards are not played into.
on: [card_played]
when: event.data.into_zone !in ["character_area", "stage_area", "trash"]
message: a card cannot be played into ${event.data.into_zone}
at: /into_zone
help: a character goes to character_area, a stage to stage_area, and an event to trash
docs: |
  Other moves are logged with `card_moved`.
examples:
  match:
    - events: [{ card_played: { card_instance_id: map, cost_paid: 1, into_zone: life_pile } }]
      expect: { at: /events/29/into_zone, message: a card cannot be played into life_pile }
  no_match:
    - events: [{ card_played: { card_instance_id: map, cost_paid: 1, into_zone: trash } }]
