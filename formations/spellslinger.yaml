id: spellslinger
name: Spellslinger
summary: Casts the instants and sorceries in hand for permanents that reward each one.
nodes:
  - { id: spells, role: fuel, types: [instant, sorcery], not_tags: counterspell, zones: hand }
  - { id: payoff, name: spell payoff, role: payoff, common: true, ability: on_noncreature_spell_cast, gives: [damage, life_gain, card_draw, mana, tokens, counters, other] }
  - { id: prowess, role: payoff, stands_in_for: payoff, tags: prowess, threshold: 2, shares: payoff, gives: { other: 1 } }
  - { id: reducer, name: cost reducer, role: enabler, optional: true, redundancy_type: cumulative, ability: discounts_spells, amount: discounts_spells, shares: [payoff, prowess] }
edges:
  - { from: reducer, to: spells, type: cost_reduce, axis: spell_cast }
  - { from: spells, to: payoff, type: trigger, axis: noncreature_spell_cast }
  - { from: spells, to: prowess, type: trigger, axis: noncreature_spell_cast }
output: { type: composite, repeatability: per_turn }
examples:
  match:
    - cards: &cards
        Sniper: { type: Creature — Goblin, text: "Whenever you cast an instant or sorcery spell, Sniper deals 2 damage to each opponent." }
        Herder: { type: Creature — Elf, text: "Whenever you cast a creature spell, draw a card." }
      board: { P1: { battlefield: [Sniper, 2x Mountain, Forest], hand: [3x Spark] } }
      expect: { totals.damage: 4, limiter: mana }
    - cards: &monk { Monk: { type: Creature — Monk, text: Prowess } }
      board: { P1: { battlefield: [2x Monk, Mountain], hand: [Spark] } }
      expect: { value: 2 }
  no_match:
    - name: One creature with prowess is no plan
      cards: *monk
      board: { P1: { battlefield: [Monk, Mountain], hand: [Spark] } }
    - name: The Herder waits for creatures
      cards: *cards
      board: { P1: { battlefield: [Herder, Mountain], hand: [Spark] } }
