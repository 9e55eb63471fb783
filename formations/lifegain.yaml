id: lifegain
name: Lifegain payoffs
summary: Gains life each turn for cards that reward it. Each source counts as one gain.
nodes:
  - { id: source, name: life source, role: enabler, common: true, redundancy_type: cumulative, ability: causes_life_gain }
  - { id: payoff, name: lifegain payoff, role: payoff, ability: on_life_gain, gives: [damage, card_draw, tokens, counters, mill, other] }
edges:
  - { from: source, to: payoff, type: trigger, axis: life_gain }
output: { type: composite }
examples:
  match:
    - cards: &cards
        Warden: { type: Creature — Cleric, text: "Whenever another creature enters, you gain 1 life." }
        Chaplain: { type: Creature — Cleric, text: Lifelink }
        Healer: { type: Creature — Cleric, text: "When Healer enters, you gain 3 life." }
        Pridemate: { type: Creature — Cat, text: "Whenever you gain life, put a +1/+1 counter on Pridemate." }
      board: { P1: { battlefield: [Warden, Chaplain, Pridemate] } }
      expect: { totals.counters: 2, repeatability: per_turn }
  no_match:
    - name: The Healer has done its work
      cards: *cards
      board: { P1: { battlefield: [Healer, Pridemate] } }
