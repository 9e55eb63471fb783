id: saboteurs
name: Saboteurs
summary: Gets evasive creatures through, for permanents that reward each hit.
nodes:
  - { id: attackers, name: evasive creature, role: fuel, tags: causes_combat_damage }
  - { id: payoff, name: combat damage payoff, role: payoff, ability: on_combat_damage, gives: [card_draw, mana, tokens, counters] }
edges:
  - { from: attackers, to: payoff, type: trigger, axis: combat_damage }
output: { type: composite }
examples:
  match:
    - cards: &cards
        Piracy: { type: Enchantment, text: "Whenever a creature you control deals combat damage to an opponent, you may draw a card." }
      board: { P1: { battlefield: [Piracy, 2x Hawk, Bear] } }
      expect: { totals.card_draw: 2 }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Piracy, 2x Bear] } }
