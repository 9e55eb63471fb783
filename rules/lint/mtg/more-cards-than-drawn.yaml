id: more-cards-than-drawn
severity: warning
summary: A player plays more cards than they can have drawn.
about: play
on: [more_cards_than_drawn]
message: ${fact.card} makes ${fact.stated} cards played by ${fact.player.id}, who can have had only ${fact.expected}
help: add the turns or the draws that are missing
docs: |
  This is for a log that does not count hands, such as a sheet. It allows an opening hand, a card for each turn, and
  any other draw that the log shows.
examples:
  match:
    - cards: { Trinket: { type: Artifact, cost: "{0}" } }
      board: { P1: { hand: [9x Trinket] } }
      remove: ["/initial_state/zones/P1:hand"]
      events:
        - { a: P1, CAST: { card: c101 } }
        - { a: P1, CAST: { card: c102 } }
        - { a: P1, CAST: { card: c103 } }
        - { a: P1, CAST: { card: c104 } }
        - { a: P1, CAST: { card: c105 } }
        - { a: P1, CAST: { card: c106 } }
        - { a: P1, CAST: { card: c107 } }
        - { a: P1, CAST: { card: c108 } }
        - { a: P1, CAST: { card: c109 } }
      expect: { message: "9 cards played by P1, who can have had only 8" }
  no_match:
    - name: the hand is counted
      cards: { Trinket: { type: Artifact, cost: "{0}" } }
      board: { P1: { hand: [9x Trinket] } }
      events:
        - { a: P1, CAST: { card: c101 } }
        - { a: P1, CAST: { card: c102 } }
        - { a: P1, CAST: { card: c103 } }
        - { a: P1, CAST: { card: c104 } }
        - { a: P1, CAST: { card: c105 } }
        - { a: P1, CAST: { card: c106 } }
        - { a: P1, CAST: { card: c107 } }
        - { a: P1, CAST: { card: c108 } }
        - { a: P1, CAST: { card: c109 } }
