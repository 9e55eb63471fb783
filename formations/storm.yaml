id: storm
name: Storm
summary: Chains cheap spells, then casts a spell that is copied for each of them.
nodes:
  - { id: reducer, name: cost reducer, role: enabler, optional: true, redundancy_type: cumulative, ability: discounts_spells, amount: discounts_spells }
  - { id: spells, name: cantrips and rituals, role: fuel, types: [instant, sorcery], not_tags: [counterspell, additional_cost], zones: hand, gives: [mana] }
  - { id: mana, name: mana engine, role: enabler, optional: true, redundancy_type: cumulative, ability: on_spell_cast, amount: gives_mana }
  - id: payoff
    name: storm payoff
    role: payoff
    redundancy_type: substitutable
    tags: storm
    gives: [damage, life_gain, tokens, mill]
    extra_activations: 1
edges:
  - { from: reducer, to: spells, type: cost_reduce, axis: spell_cast }
  - { from: spells, to: payoff, type: trigger, axis: spell_cast }
  - { from: spells, to: mana, type: trigger, axis: spell_cast }
  - { from: mana, to: spells, type: produce, axis: mana_production, closes_loop: true }
  - { from: reducer, to: payoff, type: cost_reduce, axis: spell_cast }
output: { type: composite, counts: [damage, tokens, mill] }
examples:
  match:
    - name: Two rituals pay for a cantrip and the payoff
      cards: &cards
        Shot: { type: Sorcery, cost: "{1}{R}", text: "Shot deals 1 damage to any target.\nStorm" }
        Rite: { type: Instant, cost: "{1}{R}", text: "Add {R}{R}{R}." }
        Glance: { type: Instant, cost: "{1}{R}", text: Draw a card. }
        Tinkerer: { type: Creature — Goblin, text: "Instant and sorcery spells you cast cost {1} less to cast." }
      board: { P1: { battlefield: [2x Mountain], hand: [Shot, 2x Rite, Glance] }, P2: { life: 4 } }
      expect: { iterations: 3, totals.damage: 4, lethal: true, limiter: cards, repeatability: one_shot }
    - name: The reducer makes each cost one
      cards: *cards
      board: { P1: { battlefield: [Tinkerer, 3x Mountain], hand: [Shot, 4x Glance] } }
      expect: { iterations: 2, value: 3, limiter: mana }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Tinkerer, 3x Mountain], hand: [Rite, Glance] } }
