# Fitted by `manalint tune` on 2 games (32 positions), seed 1.
# On games left out of this fit: log loss 0.932 to 2.674, AUC 0.500 to 0.211 (within noise).
# An input counts for `score` at the start of a game, and for `score` plus `score_late` once it is late.
extends: limited
game_types:
- Cube
weights:
  score:
    resources: 0.402
    board_presence: 0.767
    tempo: 0.0016
    card_advantage: 0.134
    life_pressure: 1.12
    flexibility: 0.117
    risk_information: 0.296
    synergy: 0.627
    explosiveness: 0.00567
    outlook.moves_next: 0.235
    outlook.life: 0.182
    outlook.last_life: 0.288
    outlook.evasion: 0.0802
    outlook.breakthrough: 0.199
    outlook.next_attack: 0.436
    outlook.safe_attack: 0.0625
    outlook.bodies: 0.0866
    outlook.toughness: 0.0641
    outlook.creatures_in_hand: 0.0598
    outlook.removal_in_hand: 0.0807
    outlook.counterspells_in_hand: 0.257
    outlook.mana: 0.0612
    outlook.damage_to_come: 0.35
    outlook.strong_draws: 2.51
  score_late:
    resources: -0.189
    board_presence: -0.536
    card_advantage: 0.44
    life_pressure: -0.143
    flexibility: 0.081
    risk_information: -0.167
    synergy: -0.6115
    explosiveness: -0.00287
    outlook.moves_next: 0.05
    outlook.life: 0.018
    outlook.last_life: 0.102
    outlook.evasion: 0.2478
    outlook.breakthrough: 0.383
    outlook.next_attack: 0.319
    outlook.safe_attack: 0.2735
    outlook.bodies: -0.08268
    outlook.toughness: -0.0345
    outlook.creatures_in_hand: -0.0255
    outlook.removal_in_hand: 0.0823
    outlook.counterspells_in_hand: -0.106
    outlook.mana: -0.037
    outlook.damage_to_come: -0.3333
    outlook.strong_draws: 0.08
