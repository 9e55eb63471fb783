id: enchantress
name: Enchantress
summary: Casts the enchantments in hand for permanents that reward each one.
nodes:
  - { id: enchantments, name: enchantment in hand, role: fuel, types: enchantment, zones: hand }
  - { id: payoff, name: enchantress, role: payoff, ability: on_enchantment, gives: [damage, life_gain, card_draw, tokens, counters, other] }
  - { id: reducer, name: cost reducer, role: enabler, optional: true, redundancy_type: cumulative, ability: discounts_spells, amount: discounts_spells }
edges:
  - { from: reducer, to: enchantments, type: cost_reduce, axis: spell_cast }
  - { from: enchantments, to: payoff, type: trigger, axis: spell_cast }
output: { type: composite, repeatability: per_turn }
examples:
  match:
    - cards: &cards
        Dryad: { type: Creature — Dryad, text: "Whenever you cast an enchantment spell, draw a card." }
      board: { P1: { battlefield: [2x Dryad, 4x Forest], hand: [2x Wanderlust Trail] } }
      expect: { totals.card_draw: 4, limiter: cards }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Dryad, 4x Forest], hand: [Surge] } }
