id: go_wide
name: Go wide
summary: Raises the power of three or more creature tokens. The output is the extra damage of one attack.
nodes:
  - { id: anthem, role: payoff, common: true, ability: boosts_tokens, amount: boosts_tokens }
  - { id: tokens, role: fuel, types: creature, token: true, not_tags: [defender, cant_attack], redundancy_type: threshold, threshold: 3 }
edges:
  - { from: anthem, to: tokens, type: buff, axis: combat_damage }
output: { type: damage, per_activation: 0 }
examples:
  match:
    - board: { P1: { battlefield: [2x Banner, { card: 4x Soldier, token: true }] } }
      expect: { value: 8 }
    - name: A creature that cannot block does not make it unsure
      cards: { Ghoul: { type: Creature, power: 2, toughness: 2, text: "Ghoul can't block." } }
      board: { P1: { battlefield: [Banner, { card: 4x Soldier, token: true }] }, P2: { life: 4, battlefield: [Ghoul] } }
      expect: { value: 4, lethal: true }
  no_match:
    - board: { P1: { battlefield: [Banner, { card: 2x Soldier, token: true }, Bear] } }
