# What `review` and `compare` call notable in a game of Magic. A pack's rules/review/mtg.yaml replaces this file.

# A swing changes a win probability by at least `least`. A review lists the `most` largest.
swings: { least: 0.08, most: 5 }

# The words for a trade. `of` is a dimension, one of its terms, or a count (life, hand, lands, creatures, power,
# permanents), or a list of them to add up. Each is the player's lead, and the largest `by` that its change reaches counts.
trades:
  # The term for untapped mana is left out, or every spell would cost tempo.
  - of: tempo.initiative
    words:
      - { by: 0.1, up: tempo up, down: tempo down }
  - of: board_presence
    words:
      - { by: 0.2, up: board up, down: board down }
      - { by: 0.8, up: board far up, down: board far down }
  # A card that goes from the hand to the battlefield is not lost. Tokens are no cards.
  - of: [count.hand, count.permanents]
    words:
      - { by: 0.6, up: a card up, down: a card down }
      - { by: 1.6, up: two cards up, down: two cards down }
      - { by: 2.6, up: several cards up, down: several cards down }
  - of: [resources.lands, resources.rocks, resources.dorks]
    words:
      - { by: 0.7, up: mana up, down: mana down }
  - of: count.life
    words:
      - { by: 2, up: life lead up, down: life lead down }
  - of: inevitability
    words:
      - { by: 0.1, up: late game up, down: late game down }
