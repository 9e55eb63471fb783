# Fitted by `manalint tune` on 510 games (8935 positions), seed 1.
# On games left out of this fit: log loss 0.524 to 0.529, AUC 0.811 to 0.807 (worse).
# An input counts for `score` at the start of a game, and for `score` plus `score_late` once it is late.
extends: general
game_types:
- Constructed
weights:
  score:
    resources: 0.414
    board_presence: 0.865
    tempo: 0.008
    card_advantage: 0.107
    life_pressure: 1.07
    inevitability: 0.02
    flexibility: 0.008
    risk_information: 0.14
    synergy: 0.447
    explosiveness: 0.008
    outlook.moves_next: 0.253
    outlook.life: 0.196
    outlook.last_life: 0.316
    outlook.evasion: 0.0533
    outlook.breakthrough: 0.202
    outlook.next_attack: 0.449
    outlook.safe_attack: 0.0292
    outlook.lifelink: 0.21
    outlook.bodies: 0.186
    outlook.toughness: 0.104
    outlook.combat_skills: 0.104
    outlook.engines: 0.0128
    outlook.support: 0.0617
    outlook.creatures_in_hand: 0.0597
    outlook.removal_in_hand: 0.0567
    outlook.counterspells_in_hand: 0.17
    outlook.tokens_in_hand: 0.0864
    outlook.mana: 0.0436
    outlook.damage_to_come: 0.322
    outlook.cards_left: 9e-6
    outlook.castable_draws: 0.964
    outlook.strong_draws: 2.01
  score_late:
    resources: -0.026
    board_presence: -0.569
    card_advantage: 0.189
    life_pressure: -0.138
    inevitability: 0.0258
    risk_information: -0.0794
    synergy: -0.439
    outlook.moves_next: 0.024
    outlook.life: -0.028
    outlook.last_life: 0.021
    outlook.evasion: 0.1977
    outlook.breakthrough: 0.248
    outlook.next_attack: 0.262
    outlook.safe_attack: 0.1998
    outlook.lifelink: 0.056
    outlook.bodies: -0.1606
    outlook.toughness: -0.0813
    outlook.combat_skills: 0.138
    outlook.engines: -0.00746
    outlook.support: -0.0279
    outlook.creatures_in_hand: -0.0303
    outlook.removal_in_hand: 0.0573
    outlook.counterspells_in_hand: -0.081
    outlook.tokens_in_hand: 0.0936
    outlook.mana: -0.0147
    outlook.damage_to_come: -0.322
    outlook.cards_left: 0.131991
    outlook.castable_draws: 0.406
    outlook.strong_draws: 0.73
