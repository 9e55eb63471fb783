id: fetch_landfall
name: Landfall from fetch lands
summary: Cracks the fetch lands in play for extra landfall triggers.
nodes:
  - { id: fetches, name: fetch land, role: fuel, tags: fetch_land }
  - { id: payoff, name: landfall payoff, role: payoff, ability: on_landfall, gives: [damage, life_gain, card_draw, mana, tokens, counters, mill, other] }
edges:
  - { from: fetches, to: payoff, type: trigger }
output: { type: composite, repeatable: false }
examples:
  match:
    - cards: &cards
        Cobra: { type: Creature — Snake, text: "Landfall — Whenever a land you control enters, add one mana of any color." }
        Wilds: { type: Land, text: "{T}, Sacrifice Wilds: Search your library for a basic land card, put it onto the battlefield tapped, then shuffle." }
      board: { P1: { battlefield: [Cobra, 2x Wilds] } }
      expect: { totals.mana: 2, repeatability: one_shot }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Cobra, 2x Forest] } }
