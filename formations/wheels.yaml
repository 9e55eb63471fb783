id: wheels
name: Wheels
summary: Makes every player draw a new hand, with permanents that deal damage for each card drawn.
nodes:
  - { id: wheel, role: enabler, ability: wheel, amount: wheel }
  - { id: punisher, name: draw punisher, role: payoff, ability: on_opponent_draw, gives: [damage, life_gain] }
  - { id: reward, name: draw payoff, role: payoff, stands_in_for: punisher, ability: on_card_draw, gives: [damage, life_gain], shares: punisher }
edges:
  - { from: wheel, to: punisher, type: trigger, axis: card_draw }
  - { from: wheel, to: reward, type: trigger, axis: card_draw }
output: { type: damage }
examples:
  match:
    - cards: &cards
        Fortune: { type: Sorcery, cost: "{2}{R}", text: "Each player discards their hand, then draws seven cards." }
        Dreams: { type: Enchantment, text: "Whenever an opponent draws a card, Dreams deals 1 damage to that player." }
      board: { P1: { battlefield: [2x Dreams, 3x Mountain], hand: [Fortune] }, P2: { life: 14 } }
      expect: { value: 14, lethal: true, repeatability: one_shot, net_cost: { mana: 3, cards: 1, life: 0 } }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Dreams, 3x Island], hand: [Study] } }
