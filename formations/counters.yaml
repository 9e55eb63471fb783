id: counters
name: +1/+1 counters
summary: Places +1/+1 counters each turn, with a card that adds to them, doubles them or rewards them.
nodes:
  - { id: source, name: counter source, role: enabler, common: true, redundancy_type: cumulative, ability: causes_counter_placement, gives: [counters] }
  - { id: booster, name: counter payoff, role: amplifier, optional: false, tags: adds_counters }
  - { id: doubler, role: amplifier, stands_in_for: booster, tags: doubles_counters }
  - { id: reward, role: payoff, stands_in_for: booster, ability: on_counter_placement, gives: [damage, life_gain, card_draw, tokens] }
edges:
  - { from: booster, to: source, type: buff, axis: counter_placement }
  - { from: doubler, to: source, type: produce, axis: counter_placement, weight: 2 }
  - { from: source, to: reward, type: trigger, axis: counter_placement }
output: { type: counters }
examples:
  match:
    - name: "(1 + 1) × 2"
      cards: &cards
        Trainer: { type: Creature — Human, text: "At the beginning of combat on your turn, put a +1/+1 counter on target creature you control." }
        Scales: { type: Enchantment, text: "If one or more +1/+1 counters would be put on a creature you control, that many plus one +1/+1 counters are put on it instead." }
        Season: { type: Enchantment, text: "If an effect would put one or more counters on a permanent you control, it puts twice that many of those counters on that permanent instead." }
      board: { P1: { battlefield: [Trainer, Scales, Season] } }
      expect: { value: 4 }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Scales, Season, Bear] } }
