id: attack_triggers
name: Attack triggers
summary: Attacks with three or more creatures, for permanents that reward each attacker.
nodes:
  - { id: attackers, role: fuel, tags: causes_attack_trigger, threshold: 3, when: "!card.summoning_sick" }
  - { id: payoff, name: attack trigger, role: payoff, ability: on_attack_trigger, gives: [damage, life_gain, card_draw, tokens, counters], shares: attackers }
edges:
  - { from: attackers, to: payoff, type: trigger, axis: attack_trigger }
output: { type: composite }
examples:
  match:
    - cards: &cards
        Rider: { type: Creature — Devil, text: "Whenever a creature you control attacks, Rider deals 1 damage to defending player." }
      board: { P1: { battlefield: [Rider, 3x Soldier, Rampart] } }
      expect: { value: 4 }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Rider, 3x Rampart] } }
