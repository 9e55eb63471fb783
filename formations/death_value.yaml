id: death_value
name: Sacrifice for value
summary: Sacrifices creatures so that each death draws a card, or makes a token, a counter or mana.
nodes:
  - { id: outlet, name: sac outlet, role: enabler, common: true, ability: causes_creature_death, gives: [card_draw, mana, counters] }
  - { id: fodder, role: fuel, types: creature }
  - { id: payoff, name: value on death, role: payoff, ability: on_creature_death, gives: [card_draw, tokens, counters, mana] }
edges:
  - { from: outlet, to: fodder, type: sacrifice, axis: creature_death }
  - { from: fodder, to: payoff, type: trigger, axis: creature_death }
output: { type: composite }
examples:
  match:
    - name: The outlet takes only the black creature, whose controller draws
      cards:
        Pyre: { type: Enchantment, text: "Sacrifice a black or artifact creature: Scry 1." }
        Bloom: { type: Enchantment, text: "Whenever a creature dies, that creature's controller may draw a card." }
        Rat: { type: Creature — Rat, cost: "{B}", power: 1, toughness: 1 }
      board: { P1: { battlefield: [Pyre, Bloom, Rat, Bear] } }
      expect: { fodder: [Rat], totals.card_draw: 1 }
    - cards: &cards
        Pit: { type: Artifact, text: "{1}, Sacrifice a creature: Scry 1." }
        Augur: { type: Enchantment, text: "Whenever a creature you control dies, draw a card." }
        Mourner: { type: Enchantment, text: "Whenever a creature you control dies, each opponent loses 1 life." }
      board: { P1: { battlefield: [Pit, Augur, 3x Bear, 2x Swamp] } }
      expect: { totals.card_draw: 2, limiter: mana }
  no_match:
    - name: A drain is aristocrats
      cards: *cards
      board: { P1: { battlefield: [Pit, Mourner, 3x Bear, 2x Swamp] } }
