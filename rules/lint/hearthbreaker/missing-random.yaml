id: hearthbreaker-missing-random
severity: warning
summary: The header lacks random numbers that the opening needs.
on: [opening_random]
when: |
  // One for who starts, and one for each card that is offered.
  let needed = 1 + replay.game.offered[0] + replay.game.offered[1];
  fact.expected == () || (fact.expected > 0 && fact.expected < needed)
message: >-
  ${if fact.expected == () { "the header has no `random`" }
  else { "the opening takes at least " + needed + " random numbers, but the header has " + fact.expected }}
help: give the order of play and each card drawn, or an empty list if every number is 0
docs: |
  One number chooses who goes first, and seven more deal the cards offered at the mulligan.
examples:
  match:
    - { text: "deck(Mage, Imp)\nstart()\nrandom(3)", expect: { message: "no `random`" } }
    - { set: { /header/random: [0, 4, 4] }, expect: { message: "has 3" } }
  no_match:
    - { text: "deck(Mage, Imp)\nrandom()" }
