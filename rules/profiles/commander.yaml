# Fitted by `manalint tune` on 55 games (1567 positions), seed 1.
# On games left out of this fit: log loss 0.869 to 0.870, AUC 0.766 to 0.763 (within noise).
# An input counts for `score` at the start of a game, and for `score` plus `score_late` once it is late.
extends: general
game_types:
- Commander
- Brawl
weights:
  score:
    resources: 0.228
    board_presence: 0.714
    tempo: 0.008
    card_advantage: 0.0915
    life_pressure: 1.03
    inevitability: 0.0881
    flexibility: 0.008
    risk_information: 0.298
    synergy: 0.149
    explosiveness: 0.008
    outlook.moves_next: 0.199
    outlook.life: 0.183
    outlook.last_life: 0.283
    outlook.evasion: 0.043
    outlook.breakthrough: 0.131
    outlook.next_attack: 0.369
    outlook.safe_attack: 0.00838
    outlook.lifelink: 0.183
    outlook.bodies: 0.0731
    outlook.toughness: 0.0402
    outlook.combat_skills: 0.101
    outlook.support: 0.00578
    outlook.creatures_in_hand: 0.0574
    outlook.removal_in_hand: 0.0058
    outlook.counterspells_in_hand: 0.184
    outlook.tokens_in_hand: 0.0293
    outlook.mana: 0.00544
    outlook.damage_to_come: 0.304
    outlook.castable_draws: 1.55
    outlook.strong_draws: 3.48
  score_late:
    resources: -0.048
    board_presence: -0.593
    card_advantage: 0.4415
    life_pressure: -0.27
    inevitability: 0.3709
    risk_information: -0.294
    synergy: -0.1069
    outlook.moves_next: 0.058
    outlook.life: -0.012
    outlook.last_life: 0.018
    outlook.evasion: 0.199
    outlook.breakthrough: 0.221
    outlook.next_attack: 0.223
    outlook.safe_attack: 0.16462
    outlook.lifelink: 0.056
    outlook.bodies: -0.0731
    outlook.toughness: -0.03908
    outlook.combat_skills: 0.077
    outlook.engines: 0.0213
    outlook.support: 0.01972
    outlook.creatures_in_hand: -0.0355
    outlook.removal_in_hand: 0.0121
    outlook.counterspells_in_hand: -0.1124
    outlook.tokens_in_hand: 0.0185
    outlook.mana: -0.00112
    outlook.damage_to_come: -0.304
    outlook.cards_left: 0.115
    outlook.castable_draws: 0.0
    outlook.strong_draws: 0.34
