id: drain_loop
name: Life drain loop
summary: Gaining life drains the opponent, and draining them gains life. Any gain or loss starts it.
nodes:
  - { id: drain, name: drain on life gain, role: payoff, redundancy_type: substitutable, ability: on_life_gain, gives: [damage] }
  - { id: gain, name: gain on life loss, role: enabler, ability: on_life_loss_opponent, amount: gives_life_gain, gives: [life_gain] }
edges:
  - { from: drain, to: gain, type: trigger, axis: life_loss_opponent }
  - { from: gain, to: drain, type: trigger, axis: life_gain, closes_loop: true }
output: { type: damage, must_loop: true }
examples:
  match:
    - cards: &cards
        Tithe: { type: Enchantment, text: "Whenever you gain life, target opponent loses that much life." }
        Thirst: { type: Enchantment, text: "Whenever an opponent loses life, you gain that much life." }
        Sip: { type: Enchantment, text: "Whenever an opponent loses life for the first time each turn, you gain 1 life." }
      board: { P1: { battlefield: [Tithe, Thirst] } }
      expect: { value: unlimited, repeatability: unlimited, lethal: true }
  no_match:
    - name: Once a turn is no loop
      cards: *cards
      board: { P1: { battlefield: [Tithe, Sip] } }
