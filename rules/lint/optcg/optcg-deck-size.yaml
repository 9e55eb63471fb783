id: optcg-deck-size
severity: error
summary: A declared deck does not have 50 cards.
on: [deck_declared]
when: |
  let wanted = replay.game.deck_rules.main_deck_count;
  known_to_differ(event.data.main_deck_card_ids.len, wanted)
message: ${event.player} declares ${counted(event.data.main_deck_card_ids.len, "card")}, but a deck has ${wanted}
at: event.at("/main_deck_card_ids").key
docs: |
  The number is `deck_rules.main_deck_count` of the game's definition.
examples:
  match:
    - remove: [/events/1/main_deck_card_ids/0]
      expect: { at: /events/1/main_deck_card_ids, message: 49 cards }
  no_match:
    - {}
