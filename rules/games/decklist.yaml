# A decklist has no turns, so all that it needs of a game are the numbers of deck building.
id: decklist
zones: []
phases: []
constants:
  deck_size: 100
  most_copies: 1
  most_commanders: 2
  # A list in text does not say its format. With a commander and one of these sizes, it is Brawl, Oathbreaker or the like.
  other_deck_sizes: [50, 60]
