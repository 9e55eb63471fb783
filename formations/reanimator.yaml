id: reanimator
name: Reanimator
summary: Returns a creature of mana value 6 or more from the graveyard. The output is its mana value.
nodes:
  - { id: spell, name: reanimation, role: enabler, common: true, ability: causes_graveyard_to_battlefield }
  - id: target
    name: large creature in the graveyard
    role: payoff
    common: true
    redundancy_type: substitutable
    types: creature
    zones: graveyard
    when: card.mana_value >= 6
    gives: { other: mana_value }
edges:
  - { from: spell, to: target, type: recursion, axis: graveyard_to_battlefield }
output: { type: composite, activations_per_turn: 1, repeatability: one_shot }
examples:
  match:
    - name: The largest comes back
      cards: &cards
        Raise: { type: Sorcery, cost: "{B}", text: Return target creature card from your graveyard to the battlefield. }
        Unearth: { type: Sorcery, cost: "{B}", text: Return target creature card with mana value 3 or less from your graveyard to the battlefield. }
        Wurm: { type: Creature — Wurm, cost: "{5}{G}" }
        Demon: { type: Creature — Demon, cost: "{4}{B}{B}{B}{B}" }
      board: { P1: { battlefield: [Swamp], hand: [Raise], graveyard: [Wurm, Demon] } }
      expect: { target: [Demon], value: 8, repeatability: one_shot }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Swamp], hand: [Raise], graveyard: [Bear] } }
    - cards: *cards
      board: { P1: { battlefield: [Swamp], hand: [Unearth], graveyard: [Demon] } }
