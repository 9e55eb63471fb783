# What `review` and `compare` call notable in a game of Magic. A pack's rules/review/mtg.yaml replaces this file.

# A swing changes a win probability by at least `least`. A review lists the `most` largest.
swings: { least: 0.08, most: 5 }

# The words for a trade. `of` is a weighted sum of the player's leads in dimensions (before their caps), their terms
# (`resources.lands`) and counts (`count.` life, hand, lands, creatures, power, permanents, mana).
# The largest `by` that its change reaches gives the words.
trades:
  # As players use the word: more gained on the board than the mana spent on it would usually buy.
  - of: { board_presence: 0.7, count.mana: 1 }
    words:
      - { by: 2, up: tempo up, down: tempo down }
  - of: { board_presence: 1 }
    words:
      - { by: 2.4, up: board up, down: board down }
      - { by: 9, up: board far up, down: board far down }
  # A card that goes from the hand to the battlefield is not lost. Tokens are no cards.
  - of: { count.hand: 1, count.permanents: 1 }
    words:
      - { by: 0.6, up: a card up, down: a card down }
      - { by: 1.6, up: two cards up, down: two cards down }
      - { by: 2.6, up: several cards up, down: several cards down }
  - of: { resources.lands: 1, resources.rocks: 1, resources.dorks: 1 }
    words:
      - { by: 0.7, up: mana up, down: mana down }
  - of: { count.life: 1 }
    words:
      - { by: 2, up: life lead up, down: life lead down }
  - of: { inevitability: 1 }
    words:
      - { by: 1, up: late game up, down: late game down }
