id: landfall
name: Landfall
summary: Plays the lands in hand for permanents that reward each one.
nodes:
  - { id: lands, name: land in hand, role: fuel, types: land, zones: hand }
  - { id: payoff, name: landfall payoff, role: payoff, ability: on_landfall, gives: [damage, life_gain, card_draw, mana, tokens, counters, mill, other] }
  - { id: drops, name: extra land drops, role: amplifier, tags: extra_land_drop, not_types: [instant, sorcery], amount: extra_land_drop, raises_limit: true, shares: payoff }
edges:
  - { from: lands, to: payoff, type: trigger }
output: { type: composite, activations_per_turn: 1, repeatability: per_turn }
examples:
  match:
    - cards: &cards
        Baloth: { type: Creature — Beast, text: "Landfall — Whenever a land you control enters, create a 4/4 green Beast creature token." }
      board: { P1: { battlefield: [Baloth], hand: [3x Forest] } }
      expect: { value: 1, limiter: once_per_turn }
    - cards: *cards
      board: { P1: { battlefield: [Baloth, Wanderlust Trail], hand: [3x Forest] } }
      expect: { value: 2 }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Baloth, 3x Forest] } }
