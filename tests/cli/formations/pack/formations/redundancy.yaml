# The four types of redundancy, then the five formulas.
id: substitutable
nodes:
  - { role: payoff, cards: Bear, redundancy_type: substitutable }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [4x Bear] } }
      expect: { value: 1 }
---
id: cumulative
nodes:
  - { role: payoff, cards: Bear, redundancy_type: cumulative }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [4x Bear] } }
      expect: { value: 4 }
---
id: threshold
nodes:
  - { role: payoff, cards: Bear, redundancy_type: threshold, threshold: 3 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [3x Bear] } }
      expect: { value: 1 }
    - board: { P1: { battlefield: [4x Bear] } }
      expect: { value: 1 }
  no_match:
    - board: { P1: { battlefield: [2x Bear] } }
      expect: { completeness: 0 }
---
id: diminishing
nodes:
  - { role: payoff, cards: Bear, redundancy_type: diminishing }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [4x Bear] } }
      expect: { value: 2.083 }
---
id: linear_formula
nodes:
  - { role: payoff, cards: Bear, cumulative_formula: linear, base_effect: 2 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [4x Bear] } }
      expect: { value: 8 }
---
id: diminishing_formula
nodes:
  - { role: payoff, cards: Bear, cumulative_formula: diminishing, base_effect: 2 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [3x Bear] } }
      expect: { value: 3.667 }
---
id: exponential_formula
nodes:
  - { role: payoff, cards: Bear, cumulative_formula: exponential, base_effect: 2 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [4x Bear] } }
      expect: { value: 16 }
---
id: threshold_formula
nodes:
  - { role: payoff, cards: Bear, cumulative_formula: threshold, threshold: 2, base_effect: 2 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [4x Bear] } }
      expect: { value: 2 }
  no_match:
    - board: { P1: { battlefield: [1x Bear] } }
      expect: { completeness: 0 }
---
id: synergistic_formula
nodes:
  - { role: payoff, cards: Bear, cumulative_formula: synergistic, base_effect: 2 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [1x Bear] } }
      expect: { value: 0 }
    - board: { P1: { battlefield: [4x Bear] } }
      expect: { value: 12 }
---
id: capped
nodes:
  - { role: payoff, cards: Bear, base_effect: 2, per_additional: 0.5, cap: 4 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [3x Bear] } }
      expect: { value: 3 }
    - board: { P1: { battlefield: [9x Bear] } }
      expect: { value: 4 }
