id: typal
name: Typal lords
summary: Lords raise the power of two or more creatures of their type. The output is the extra damage of one attack.
nodes:
  - { id: lord, role: payoff, ability: typal_lord, amount: typal_lord, shares: tribe }
  - { id: tribe, name: creatures of its type, role: fuel, types: creature, not_tags: [defender, cant_attack], redundancy_type: threshold, threshold: 2 }
edges:
  - { from: lord, to: tribe, type: buff, axis: combat_damage }
output: { type: damage, per_activation: 0 }
examples:
  match:
    - name: Each King boosts the other, and both Raiders
      cards: &cards
        King: { type: Creature — Goblin, text: Other Goblins get +1/+1. }
      board: { P1: { battlefield: [2x King, 2x Raider, Bear] } }
      expect: { value: 6 }
    - name: Tapped creatures deal no damage now
      cards: *cards
      board: { P1: { battlefield: [King, Raider, { card: Raider, tapped: true }] }, P2: { life: 2 } }
      expect: { value: 2, lethal: false }
    - cards: *cards
      board: { P1: { battlefield: [King, 2x Raider] }, P2: { life: 2 } }
      expect: { lethal: true }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [King, 3x Bear] } }
    - name: An anthem is no lord
      board: { P1: { battlefield: [Banner, 3x Raider] } }
