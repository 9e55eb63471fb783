id: hearthbreaker-deck-size
severity: warning
summary: A deck lists more cards than fit, or is a few short.
on: [deck_cards]
when: |
  let size = replay.game.deck_size;
  // The engine repeats a short list to fill the deck, so one of up to half the size is meant that way.
  fact.stated > size || (fact.stated < size && fact.stated * 2 > size)
message: this deck lists ${fact.stated} cards, not ${size}
help: ${if fact.stated > size { "those past the first " + size + " are ignored" } else { "its first cards are repeated to fill it" }}
docs: |
  A short list is repeated until the deck is full, which is how a pattern of up to half a deck is written. A longer list
  that still falls short has most likely lost a card.
examples:
  match:
    - { text: "deck(Mage,A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P)", expect: { message: "31 cards" } }
    - text: "deck(Mage,A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,A,B,C,D,E,F,G,H,I,J,K,L,M,N)"
      expect: { at: /header/decks/0/cards, message: "this deck lists 29 cards, not 30" }
  no_match:
    - { text: "deck(Mage,A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,A,B,C,D,E,F,G,H,I,J,K,L,M,N,O)\ndeck(Mage,A,B,C,D)" }
