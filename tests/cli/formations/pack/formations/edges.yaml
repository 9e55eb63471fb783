# One formation for each type of edge. In each, the second example lacks the edge's source.
id: trigger_edge
nodes:
  - { id: a, role: enabler, cards: Mana Stone, optional: true }
  - { id: b, role: payoff, cards: Bear }
edges:
  - { from: a, to: b, type: trigger, weight: 3 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Mana Stone, 2x Bear] } }
      expect: { value: 6 }
    - board: { P1: { battlefield: [2x Bear] } }
      expect: { value: 0 }
---
id: target_edge
nodes:
  - { id: a, role: enabler, cards: Mana Stone, optional: true }
  - { id: b, role: payoff, cards: Bear, redundancy_type: substitutable }
edges:
  - { from: a, to: b, type: target, weight: 2 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Mana Stone, 2x Bear] } }
      expect: { value: 2 }
    - board: { P1: { battlefield: [2x Bear] } }
      expect: { value: 0 }
---
id: enable_edge
nodes:
  - { id: a, role: enabler, cards: Mana Stone, optional: true }
  - { id: b, role: payoff, cards: Bear }
edges:
  - { from: a, to: b, type: enable, weight: 1 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Mana Stone, 2x Bear] } }
      expect: { value: 2 }
    - board: { P1: { battlefield: [2x Bear] } }
      expect: { value: 0 }
---
id: buff_edge
nodes:
  - { id: a, role: enabler, cards: Mana Stone, optional: true }
  - { id: b, role: payoff, cards: Bear }
edges:
  - { from: a, to: b, type: buff, weight: 3 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Mana Stone, 2x Bear] } }
      expect: { value: 8 }
    - board: { P1: { battlefield: [2x Bear] } }
      expect: { value: 2 }
---
id: copy_edge
nodes:
  - { id: a, role: enabler, cards: Mana Stone, optional: true }
  - { id: b, role: payoff, cards: Bear }
edges:
  - { from: a, to: b, type: copy, weight: 2 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Mana Stone, 2x Bear] } }
      expect: { value: 6 }
    - board: { P1: { battlefield: [2x Bear] } }
      expect: { value: 2 }
---
id: produce_edge
nodes:
  - { id: a, role: enabler, cards: Mana Stone, optional: true }
  - { id: b, role: payoff, cards: Bear }
edges:
  - { from: a, to: b, type: produce, weight: 3, axis: token_creation }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Mana Stone, 2x Bear] } }
      expect: { value: 5, totals.tokens: 3 }
    - board: { P1: { battlefield: [2x Bear] } }
      expect: { value: 2 }
---
id: protect_edge
nodes:
  - { id: a, role: enabler, cards: Mana Stone, optional: true }
  - { id: b, role: payoff, cards: Bear }
edges:
  - { from: a, to: b, type: protect, weight: 2 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Mana Stone, 2x Bear] } }
      expect: { protection: 2 }
    - board: { P1: { battlefield: [2x Bear] } }
      expect: { protection: 0 }
---
id: cost_reduce_edge
nodes:
  - { id: a, role: enabler, cards: Banner, optional: true }
  - { id: b, role: fuel, cards: Bear, zones: hand }
edges:
  - { from: a, to: b, type: cost_reduce, weight: 1 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Banner, 4x Forest], hand: [5x Bear] } }
      expect: { value: 4 }
    - board: { P1: { battlefield: [4x Forest], hand: [5x Bear] } }
      expect: { value: 2 }
---
id: sacrifice_edge
nodes:
  - { id: a, role: enabler, cards: Mana Stone }
  - { id: b, role: fuel, cards: Bear }
edges:
  - { from: a, to: b, type: sacrifice, weight: 2 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Mana Stone, 7x Bear] } }
      expect: { iterations: 3, limiter: fodder, repeatability: one_shot }
  no_match:
    - board: { P1: { battlefield: [7x Bear] } }
      expect: { missing: [Mana Stone] }
---
id: recursion_edge
nodes:
  - { id: outlet, role: enabler, cards: Banner }
  - { id: a, role: enabler, cards: Mana Stone, optional: true }
  - { id: b, role: fuel, cards: Bear }
edges:
  - { from: outlet, to: b, type: sacrifice }
  - { from: a, to: b, type: recursion }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Mana Stone, Banner, Bear] } }
      expect: { iterations: unlimited, limiter: none }
    - board: { P1: { battlefield: [Banner, Bear] } }
      expect: { iterations: 1, limiter: fodder }
