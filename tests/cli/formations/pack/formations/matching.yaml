# Which card takes which node.
id: one_node_a_card
nodes:
  - { id: a, role: enabler, types: creature }
  - { id: b, role: enabler, types: [Bear, Goblin] }
  - { id: c, role: enabler, types: Bear }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Bear, Raider, Hawk] } }
      expect: { a: [Hawk], b: [Raider], c: [Bear] }
  no_match:
    - board: { P1: { battlefield: [Bear, Raider] } }
      expect: { completeness: 0.667 }
---
id: shared_card
nodes:
  - { id: a, role: enabler, types: creature }
  - { id: b, role: enabler, types: Bear, shares: a }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Bear] } }
      expect: { a: [Bear], b: [Bear] }
---
id: best_split
nodes:
  - { id: outlet, role: enabler, cards: Banner }
  - { id: fodder, role: fuel, types: creature }
  - { id: payoff, role: payoff, cards: Bear }
edges:
  - { from: outlet, to: fodder, type: sacrifice }
  - { from: fodder, to: payoff, type: trigger }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Banner, 6x Bear, 2x Hawk] } }
      expect: { value: 16, payoff: [Bear ×4] }
    - board: { P1: { battlefield: [Banner, 2x Bear, { card: 200x Soldier, token: true }] } }
      expect: { value: 400, iterations: 200 }
---
id: by_predicate
nodes:
  - { role: payoff, tags: creature, not_tags: flying, zones: [graveyard, exile], when: "card.power >= 2 && you.life > 5" }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Bear], graveyard: [Giant, Hawk, Raider], exile: [Bear] } }
      expect: { value: 2 }
  no_match:
    - board: { P1: { life: 5, graveyard: [Giant] } }
      expect: { completeness: 0 }
