id: hearthbreaker-empty-deck
severity: error
summary: A deck has no cards.
on: [deck_cards]
when: fact.stated == 0
message: this deck has no cards
help: name at least one; a short list is repeated until the deck is full
docs: |
  There is nothing to fill the deck from.
examples:
  match:
    - { text: "deck(Mage)", expect: { at: /header/decks/0/cards, message: this deck has no cards } }
  no_match:
    - { text: "deck(Mage, Imp)" }
