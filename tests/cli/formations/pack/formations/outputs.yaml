# Each type of output, and each limit.
id: damage_output
nodes:
  - { role: payoff, cards: Bear }
output: { type: damage, per_activation: 2 }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { output_type: damage, value: 2, totals: { damage: 2 } }
---
id: life_gain_output
nodes:
  - { role: payoff, cards: Bear }
output: { type: life_gain, per_activation: 2 }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { output_type: life_gain, value: 2, totals: { life_gain: 2 } }
---
id: card_draw_output
nodes:
  - { role: payoff, cards: Bear }
output: { type: card_draw, per_activation: 2 }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { output_type: card_draw, value: 2, totals: { card_draw: 2 } }
---
id: mana_output
nodes:
  - { role: payoff, cards: Bear }
output: { type: mana, per_activation: 2 }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { output_type: mana, value: 2, totals: { mana: 2 } }
---
id: tokens_output
nodes:
  - { role: payoff, cards: Bear }
output: { type: tokens, per_activation: 2 }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { output_type: tokens, value: 2, totals: { tokens: 2 } }
---
id: counters_output
nodes:
  - { role: payoff, cards: Bear }
output: { type: counters, per_activation: 2 }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { output_type: counters, value: 2, totals: { counters: 2 } }
---
id: mill_output
nodes:
  - { role: payoff, cards: Bear }
output: { type: mill, per_activation: 2 }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { output_type: mill, value: 2, totals: { mill: 2 } }
---
id: composite_output
nodes:
  - { role: payoff, cards: Bear, gives: { damage: power, scry: 1, tokens: 4 } }
output: { type: composite, counts: [damage, tokens] }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { value: 6, totals.scry: 1 }
---
id: limited_by_mana
nodes:
  - { role: payoff, cards: Bear }
output: { type: damage, mana_per_cycle: "{1}{B}" }
examples:
  match:
    - board: { P1: { battlefield: [Bear, 3x Swamp, 4x Forest] } }
      expect: { iterations: 3, limiter: mana, net_cost.mana: 6 }
    - board: { P1: { battlefield: [Bear, Swamp, { card: 2x Swamp, tapped: true }, 4x Forest] } }
      expect: { iterations: 1 }
    - board: { P1: { battlefield: [Bear, 4x Forest] } }
      expect: { iterations: 0, value: 0 }
---
id: limited_by_cards
nodes:
  - { role: payoff, cards: Bear }
output: { type: damage, net_resource_cost: { cards: 2 } }
examples:
  match:
    - board: { P1: { battlefield: [Bear], hand: [5x Forest] } }
      expect: { iterations: 2, limiter: cards, net_cost.cards: 4 }
---
id: limited_by_life
nodes:
  - { role: payoff, cards: Bear }
output: { type: damage, net_resource_cost: { life: 5 } }
examples:
  match:
    - board: { P1: { battlefield: [Bear], life: 20 } }
      expect: { iterations: 3, limiter: life, net_cost.life: 15 }
---
id: limited_by_turn
nodes:
  - { role: payoff, cards: Bear }
output: { type: damage, activations_per_turn: 3 }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { iterations: 3, limiter: once_per_turn, repeatability: per_turn }
---
id: partial
min_completeness: 0.5
nodes:
  - { role: payoff, cards: Bear }
  - { role: enabler, cards: Banner }
output: { type: damage, per_activation: 30 }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { completeness: 0.5, value: 30, lethal: false }
    - board: { P1: { battlefield: [Bear, Banner] } }
      expect: { completeness: 1, lethal: true }
