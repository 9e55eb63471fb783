id: tokens
name: Tokens matter
summary: Makes creature tokens for a card that rewards or doubles them.
nodes:
  - { id: producer, name: token producer, role: enabler, common: true, redundancy_type: cumulative, ability: causes_token_creation, amount: gives_tokens }
  - { id: tokens, role: fuel, optional: true, supplied: true }
  - { id: payoff, name: token payoff, role: payoff, common: true, ability: on_creature_etb, gives: [damage, life_gain, card_draw, counters] }
  - { id: collector, role: payoff, stands_in_for: payoff, ability: on_token_creation, gives: [damage, life_gain, card_draw, counters] }
  - { id: anthem, role: payoff, stands_in_for: payoff, ability: boosts_tokens, gives: { other: boosts_tokens } }
  - { id: doubler, role: amplifier, stands_in_for: payoff, tags: token_doubler }
edges:
  - { from: producer, to: tokens, type: produce, axis: token_creation }
  - { from: tokens, to: payoff, type: enable, axis: creature_etb }
  - { from: tokens, to: collector, type: trigger, axis: token_creation }
  - { from: tokens, to: anthem, type: enable }
  - { from: doubler, to: tokens, type: produce, axis: token_creation, weight: 2 }
output: { type: composite }
examples:
  match:
    - name: Two doublers make four
      cards: &cards
        Blossom: { type: Enchantment, text: "At the beginning of your upkeep, create a 1/1 black Faerie creature token." }
        Boss: { type: Creature — Goblin, text: "{T}: Create X 1/1 red Goblin creature tokens, where X is the number of Goblins you control." }
        Tremors: { type: Enchantment, text: "Whenever a creature you control enters, Tremors deals 1 damage to each opponent." }
        Procession: { type: Enchantment, text: "If an effect would create one or more tokens under your control, it creates twice that many of those tokens instead." }
      board: { P1: { battlefield: [Blossom, Tremors, 2x Procession] } }
      expect: { totals: { damage: 4, tokens: 4 }, repeatability: per_turn }
    - name: One for each Goblin
      cards: *cards
      board: { P1: { battlefield: [Boss, 2x Raider, Bear, Tremors] } }
      expect: { totals.damage: 3 }
    - name: A doubler is payoff enough
      cards: *cards
      board: { P1: { battlefield: [Blossom, Procession] } }
      expect: { value: 2 }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Blossom, 3x Soldier] } }
