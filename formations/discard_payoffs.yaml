id: discard_payoffs
name: Discard payoffs
summary: Discards cards at will for permanents that reward each one.
nodes:
  - { id: outlet, name: discard outlet, role: enabler, common: true, ability: causes_discard }
  - { id: payoff, name: discard payoff, role: payoff, ability: on_discard, gives: [damage, life_gain, card_draw, mana, tokens, counters, other] }
edges:
  - { from: outlet, to: payoff, type: trigger, axis: discard }
output: { type: composite }
examples:
  match:
    - cards: &cards
        Mongrel: { type: Creature — Dog, text: "Discard a card: Mongrel gets +1/+1 until end of turn." }
        Horror: { type: Creature — Horror, text: "Whenever you discard a card, Horror deals 1 damage to each opponent." }
      board: { P1: { battlefield: [Mongrel, Horror], hand: [3x Forest] } }
      expect: { value: 3, limiter: cards, net_cost.cards: 3 }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Bear, Horror], hand: [3x Forest] } }
