id: hearthbreaker-deck-count
severity: error
summary: The replay does not have two decks.
on: [deck_list]
when: fact.stated != 2
message: a replay has two decks, but this has ${fact.stated}
docs: |
  There is one deck for each player. The first random number says which of them goes first.
examples:
  match:
    - { text: "deck(Mage, Imp)\nstart()", expect: { at: /header/decks, message: "a replay has two decks, but this has 1" } }
    - { set: { /header/decks/-: { hero: Uther, cards: [Squire] } }, expect: { at: /header/decks/2 } }
  no_match:
    - { text: "deck(Mage, Imp)\ndeck(Druid, Imp)" }
