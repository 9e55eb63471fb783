id: artifacts
name: Artifacts matter
summary: Casts the artifacts in hand for permanents that reward each one.
nodes:
  - { id: artifacts, name: artifact in hand, role: fuel, types: artifact, not_types: land, zones: hand }
  - { id: payoff, name: artifact payoff, role: payoff, ability: on_artifact, gives: [damage, life_gain, card_draw, mana, tokens, counters, other] }
  - { id: reducer, name: cost reducer, role: enabler, optional: true, redundancy_type: cumulative, ability: discounts_spells, amount: discounts_spells }
edges:
  - { from: reducer, to: artifacts, type: cost_reduce, axis: spell_cast }
  - { from: artifacts, to: payoff, type: trigger, axis: spell_cast }
output: { type: composite, repeatability: per_turn }
examples:
  match:
    - cards: &cards
        Thopterist: { type: Creature — Artificer, text: "Whenever you cast an artifact spell, create a 1/1 colorless Thopter artifact creature token with flying." }
        Sculptor: { type: Creature — Artificer, text: "Artifact spells you cast cost {1} less to cast." }
      board: { P1: { battlefield: [Thopterist, Sculptor, 2x Island], hand: [3x Mana Stone] } }
      expect: { totals.tokens: 2, limiter: mana }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Thopterist, Mana Stone], hand: [Bear] } }
