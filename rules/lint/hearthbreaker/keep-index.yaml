id: hearthbreaker-keep-index
severity: error
summary: A player keeps a card that they were not offered.
on: [kept_card]
when: |
  let offered = replay.game.offered[fact.expected];
  fact.stated < 0 || fact.stated >= offered
message: the ${["first", "second"][fact.expected]} player is offered ${offered} cards, so there is no card ${fact.stated} to keep
label: expected 0 to ${offered - 1}
help: the keeps are in order of play, whatever the order of the decks
docs: |
  The player who goes first chooses among three cards, and the other among four. Positions count from 0.
examples:
  match:
    - { set: { /header/keep: [[0, 1, 2, 3], [0, 1, 2]] }, expect: { at: /header/keep/0/3, count: 1 } }
    - text: "deck(Mage, Imp)\nkeep(-1)\nkeep(4)"
      expect: { at: /header/keep/0/0, message: "the first player is offered 3 cards, so there is no card -1 to keep", count: 2 }
  no_match:
    - { set: { /header/keep: [[2], [3]] } }
