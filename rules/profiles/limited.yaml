# Fitted by `manalint tune` on 347 games (7336 positions), seed 1.
# On games left out of this fit: log loss 0.504 to 0.504, AUC 0.826 to 0.824 (within noise).
# An input counts for `score` at the start of a game, and for `score` plus `score_late` once it is late.
extends: general
game_types:
- Limited
- Draft
- Sealed
weights:
  score:
    resources: 0.406
    board_presence: 0.78
    tempo: 0.008
    card_advantage: 0.102
    life_pressure: 1.13
    inevitability: 0.02
    flexibility: 0.103
    risk_information: 0.251
    synergy: 0.686
    explosiveness: 0.008
    outlook.moves_next: 0.234
    outlook.life: 0.188
    outlook.last_life: 0.296
    outlook.evasion: 0.0807
    outlook.breakthrough: 0.21
    outlook.next_attack: 0.445
    outlook.safe_attack: 0.0758
    outlook.lifelink: 0.227
    outlook.bodies: 0.0971
    outlook.toughness: 0.07
    outlook.combat_skills: 0.106
    outlook.support: 0.0304
    outlook.creatures_in_hand: 0.0603
    outlook.removal_in_hand: 0.0809
    outlook.counterspells_in_hand: 0.255
    outlook.tokens_in_hand: 0.206
    outlook.mana: 0.0602
    outlook.damage_to_come: 0.358
    outlook.castable_draws: 0.842
    outlook.strong_draws: 2.36
  score_late:
    resources: -0.177
    board_presence: -0.52
    card_advantage: 0.388
    life_pressure: -0.12
    inevitability: 0.714
    flexibility: 0.072
    risk_information: -0.247
    synergy: -0.6086
    outlook.moves_next: 0.052
    outlook.life: 0.027
    outlook.last_life: 0.117
    outlook.evasion: 0.2473
    outlook.breakthrough: 0.41
    outlook.next_attack: 0.339
    outlook.safe_attack: 0.2892
    outlook.lifelink: 0.075
    outlook.bodies: -0.0775
    outlook.toughness: -0.0285
    outlook.combat_skills: 0.146
    outlook.support: 0.0333
    outlook.creatures_in_hand: -0.0254
    outlook.removal_in_hand: 0.0831
    outlook.counterspells_in_hand: -0.107
    outlook.tokens_in_hand: -0.024
    outlook.mana: -0.0371
    outlook.damage_to_come: -0.323
    outlook.cards_left: 0.107
    outlook.castable_draws: 0.428
    outlook.strong_draws: -0.13
