id: pcgn-unreadable-deck
severity: error
summary: A decklist in the header cannot be read.
on: [unreadable_deck]
message: 'this decklist cannot be read: ${fact.name}'
help: give every card a count, or none, and part them with semicolons
docs: |
  `Deck1` holds player 1's list as Arena, MTGO or Forge exports it, with semicolons or line breaks between its entries.
examples:
  match:
    - { text: "[Deck1 \"4 Bear; Forest\"]", expect: { at: /header/Deck1, message: "but found `Forest`" } }
  no_match:
    - { text: "[Deck1 \"4 Bear; 9 Forest\"]" }
    - { text: "[Deck1 \"Bear; Hawk\"]" }
    - { text: "[Deck1 \"Green Stompy\"]" }
