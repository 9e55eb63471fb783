summary: Cards in hand count double.
extends: spec
weights:
  card_advantage: { cap: 4 }
