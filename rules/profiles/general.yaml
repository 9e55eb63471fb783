# Fitted by `manalint tune` on 912 games (17838 positions), seed 1.
# On games left out of this fit: log loss 0.632 to 0.560, AUC 0.738 to 0.805 (better).
# An input counts for `score` at the start of a game, and for `score` plus `score_late` once it is late.
extends: spec
game_types:
- '*'
weights:
  board_presence:
    attacks_once: 0.3
  score:
    resources: 0.404
    board_presence: 0.824
    tempo: 0.04
    card_advantage: 0.16
    life_pressure: 1.14
    inevitability: 0.1
    flexibility: 0.04
    risk_information: 0.213
    synergy: 0.417
    explosiveness: 0.04
    outlook.moves_next: 0.212
    outlook.life: 0.171
    outlook.last_life: 0.27
    outlook.evasion: 0.0572
    outlook.breakthrough: 0.185
    outlook.next_attack: 0.396
    outlook.safe_attack: 0.0419
    outlook.lifelink: 0.191
    outlook.bodies: 0.128
    outlook.toughness: 0.0734
    outlook.combat_skills: 0.0955
    outlook.support: 0.0289
    outlook.creatures_in_hand: 0.0545
    outlook.removal_in_hand: 0.029
    outlook.counterspells_in_hand: 0.155
    outlook.tokens_in_hand: 0.105
    outlook.mana: 0.0272
    outlook.damage_to_come: 0.303
    outlook.castable_draws: 0.925
    outlook.strong_draws: 2.02
  score_late:
    resources: -0.119
    board_presence: -0.512
    card_advantage: 0.291
    life_pressure: -0.13
    inevitability: 0.129
    risk_information: -0.193
    synergy: -0.377
    outlook.moves_next: 0.044
    outlook.life: 0.002
    outlook.last_life: 0.066
    outlook.evasion: 0.1958
    outlook.breakthrough: 0.292
    outlook.next_attack: 0.279
    outlook.safe_attack: 0.2241
    outlook.lifelink: 0.062
    outlook.bodies: -0.128
    outlook.toughness: -0.0678
    outlook.combat_skills: 0.1255
    outlook.support: 0.008
    outlook.creatures_in_hand: -0.0267
    outlook.removal_in_hand: 0.0605
    outlook.counterspells_in_hand: -0.0771
    outlook.tokens_in_hand: 0.034
    outlook.mana: -0.0056
    outlook.damage_to_come: -0.303
    outlook.cards_left: 0.109
    outlook.castable_draws: 0.285
    outlook.strong_draws: 0.43
