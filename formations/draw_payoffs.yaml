id: draw_payoffs
name: Draw payoffs
summary: Draws extra cards for permanents that reward each one.
nodes:
  - { id: source, name: card draw, role: enabler, common: true, ability: causes_card_draw, amount: gives_card_draw }
  - { id: payoff, name: draw payoff, role: payoff, ability: on_card_draw, gives: [damage, life_gain, tokens, counters, mill] }
edges:
  - { from: source, to: payoff, type: trigger, axis: card_draw }
output: { type: composite }
examples:
  match:
    - cards: &cards
        Dragon: { type: Creature — Dragon, text: "Whenever you draw a card, Dragon deals 1 damage to any target." }
        Bargain: { type: Enchantment, text: "Pay 2 life: Draw a card." }
      board: { P1: { battlefield: [Dragon, 3x Island], hand: [Study] } }
      expect: { value: 2 }
    - cards: *cards
      board: { P1: { life: 8, battlefield: [Dragon, Bargain] } }
      expect: { iterations: 3, limiter: life, net_cost.life: 6 }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Dragon], hand: [Spark] } }
