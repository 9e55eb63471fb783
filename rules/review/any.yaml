# For a game with no file of its own here. mtg.yaml explains the keys.
swings: { least: 0.08, most: 5 }
trades:
  - of: { count.hand: 1, count.permanents: 1 }
    words:
      - { by: 0.6, up: a card up, down: a card down }
      - { by: 1.6, up: cards up, down: cards down }
