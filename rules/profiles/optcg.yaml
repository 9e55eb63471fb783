summary: One Piece matches, by life, DON!!, board and hand. The numbers are judgement, not fitted.
game: optcg
game_types: ["*"]
weights:
  life:
    cap: 5
    card: 1.0
    # On top, for having no life card left: the next hit wins.
    exposed: -1.0
  don:
    cap: 4
    in_play: 1.0
    # On top, for each that could pay for a counter event in the opponent's turn.
    active: 0.1
  board:
    cap: 12
    character: 1.5
    # Logs give no printed power, so what was paid for a card stands in for its strength.
    cost: 0.6
    rested: 0.9
    stage: 1.0
  hand:
    cap: 6
    card: 1.0
  score:
    life: 1.6
    don: 0.3
    board: 1.4
    hand: 1.2
