id: extra_combats
name: Extra combats
summary: Attacks again with two or more creatures. The output is the damage of the extra attacks, if unblocked.
nodes:
  - { id: combat, name: extra combat, role: enabler, ability: extra_combat, shares: attackers }
  - { id: attackers, role: fuel, tags: causes_attack_trigger, threshold: 2, when: "!card.summoning_sick", gives: { damage: power } }
  - { id: payoff, name: attack trigger, role: payoff, optional: true, ability: on_attack_trigger, gives: [damage, life_gain], shares: attackers }
edges:
  - { from: combat, to: attackers, type: enable, axis: combat_damage }
  - { from: attackers, to: payoff, type: trigger, axis: attack_trigger }
output: { type: damage }
examples:
  match:
    - cards: &cards
        Assault: { type: Enchantment, text: "{1}{R}: Untap all creatures you control. After this main phase, there is an additional combat phase." }
      board: { P1: { battlefield: [Assault, Bear, Giant, 5x Mountain] }, P2: { life: 14 } }
      expect: { iterations: 2, value: 14, limiter: mana, lethal: true }
    - name: A blocker makes it unsure
      cards: *cards
      board: { P1: { battlefield: [Assault, Bear, Giant, 5x Mountain] }, P2: { life: 14, battlefield: [Rampart] } }
      expect: { lethal: false }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Assault, 2x Rampart, 5x Mountain] } }
