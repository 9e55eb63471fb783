# Fitted by `manalint tune` on 2 games (32 positions), seed 1.
# On games left out of this fit: log loss 0.871 to 2.194, AUC 0.500 to 0.240 (within noise).
# An input counts for `score` at the start of a game, and for `score` plus `score_late` once it is late.
extends: spec
weights:
  score:
    resources: 0.566
    board_presence: 0.987
    tempo: 0.169
    card_advantage: 0.846
    life_pressure: 1.48
    flexibility: 0.223
    risk_information: 0.144
    synergy: 0.0982
    explosiveness: 0.182
    outlook.moves_next: 0.00382
    outlook.counterspells_in_hand: 0.00404
    outlook.tokens_in_hand: 0.00295
    outlook.strong_draws: 0.262
  score_late:
    resources: 0.007
    board_presence: -0.015
    tempo: -0.009
    card_advantage: 0.036
    life_pressure: -0.01
    flexibility: 0.003
    risk_information: 0.074
    synergy: -0.0243
    explosiveness: 0.007
    outlook.moves_next: -0.00241
    outlook.counterspells_in_hand: -0.00033
    outlook.tokens_in_hand: -0.002528
    outlook.strong_draws: 0.128
  resources:
    cap: 6.01
    production: 0.997
    land: 0.997
    fixing: 0.801
  board_presence:
    cap: 12.2
    power: 0.994
    toughness: 0.796
    flying: 0.801
    summoning_sick: 0.844
    tapped: 0.888
  tempo:
    initiative: 1.19
    efficiency: 0.801
    untapped_source: 0.301
  card_advantage:
    cap: 7.94
    hand: 1.01
  life_pressure:
    cap: 1.03
    block: 0.501
  flexibility:
    cap: 5.99
    instant: 0.601
