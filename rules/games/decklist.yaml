# A decklist has no turns, so all that it needs of a game are the numbers of deck building.
id: decklist
zones: []
phases: []
constants:
  deck_size: 100
  most_copies: 1
  most_commanders: 2
