# Fitted by `manalint tune` on 1362 games (26878 positions), seed 1.
# On games left out of this fit: log loss 0.614 to 0.545, AUC 0.743 to 0.809 (better).
# An input counts for `score` at the start of a game, and for `score` plus `score_late` once it is late.
extends: spec
game_types:
- '*'
weights:
  board_presence:
    attacks_once: 0.3
  stage:
    looks_ahead: 1.0
  score:
    outlook.bodies: 0.158
    outlook.breakthrough: 0.336
    outlook.cards_left: 0.00562
    outlook.castable_draws: 0.792
    outlook.clock: 0.355
    outlook.combat_skills: 0.0879
    outlook.counterspells_in_hand: 0.15
    outlook.creatures_in_hand: 0.031
    outlook.damage_to_come: 0.157
    outlook.development: 0.188
    outlook.evasion: 0.0258
    outlook.evasive_clock: 0.0943
    outlook.flyers_in_hand: 0.112
    outlook.flying_deck: 0.749
    outlook.lands_to_come: 0.131
    outlook.last_life: 0.326
    outlook.life: 0.212
    outlook.lifelink: 0.141
    outlook.mana: 0.0231
    outlook.moves_next: 0.269
    outlook.next_attack: 0.473
    outlook.power_in_hand: 0.124
    outlook.removal_in_hand: 0.0731
    outlook.safe_attack: 0.161
    outlook.strong_deck: 2.39
    outlook.support: 0.0326
    outlook.tokens_in_hand: 0.044
    outlook.toughness: 0.071
    outlook.win_on_board: 0.0619
    resources: 0.439
    board_presence: 0.942
    tempo: 0.04
    card_advantage: 0.276
    life_pressure: 1.06
    inevitability: 0.1
    flexibility: 0.0957
    risk_information: 0.251
    synergy: 0.151
    explosiveness: 0.04
  score_late:
    resources: 0.034
    board_presence: -0.513
    card_advantage: 0.199
    life_pressure: -0.204
    inevitability: 0.096
    flexibility: -0.0557
    risk_information: -0.231
    synergy: -0.111
    outlook.moves_next: 0.008
    outlook.life: -0.071
    outlook.last_life: -0.031
    outlook.evasion: 0.1292
    outlook.breakthrough: 0.156
    outlook.next_attack: 0.192
    outlook.win_on_board: 0.2031
    outlook.clock: -0.2913
    outlook.evasive_clock: 0.5577
    outlook.safe_attack: 0.242
    outlook.lifelink: -0.032
    outlook.bodies: -0.158
    outlook.toughness: -0.071
    outlook.combat_skills: 0.0361
    outlook.support: 0.0374
    outlook.creatures_in_hand: -0.031
    outlook.removal_in_hand: -0.0123
    outlook.counterspells_in_hand: -0.006
    outlook.tokens_in_hand: 0.057
    outlook.flyers_in_hand: -0.0318
    outlook.power_in_hand: 0.033
    outlook.mana: 0.0093
    outlook.development: -0.188
    outlook.lands_to_come: 0.101
    outlook.damage_to_come: -0.157
    outlook.cards_left: 0.17438
    outlook.castable_draws: 0.458
    outlook.strong_deck: 0.33
    outlook.flying_deck: 0.901
