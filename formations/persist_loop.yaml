id: persist_loop
name: Persist loop
summary: Sacrifices a creature with persist again and again, since its -1/-1 counter never stays.
nodes:
  - { id: outlet, name: sac outlet, role: enabler, common: true, ability: causes_creature_death, gives: [damage, card_draw, mana, counters, mill, scry] }
  - { id: persister, name: persist creature, role: fuel, redundancy_type: substitutable, tags: persist, gives: [damage, life_gain] }
  - { id: reset, name: counter remover, role: fuel, redundancy_type: substitutable, ability: resets_persist }
  - { id: payoff, name: death payoff, role: payoff, optional: true, ability: on_creature_death, gives: [damage, life_gain] }
edges:
  - { from: outlet, to: persister, type: sacrifice, axis: creature_death }
  - { from: persister, to: reset, type: enable }
  - { from: reset, to: persister, type: recursion, axis: graveyard_to_battlefield }
  - { from: persister, to: payoff, type: trigger, axis: creature_death }
output: { type: composite }
examples:
  match:
    - name: Counters for all but Humans
      cards:
        Sling: { type: Enchantment, text: "Sacrifice a creature: Sling deals 1 damage to any target." }
        Imp: { type: Creature — Imp, power: 2, toughness: 2, text: Persist }
        Host: { type: Creature — Goblin, power: 3, toughness: 3, text: Each other non-Human creature you control enters with an additional +1/+1 counter on it. }
      board: { P1: { battlefield: [Sling, Imp, Host] } }
      expect: { value: unlimited, lethal: true }
    - cards: &cards
        Seer: { type: Creature — Wizard, text: "Sacrifice a creature: Scry 1." }
        Ouphe: { type: Creature — Ouphe, text: "When Ouphe enters, you gain 2 life.\nPersist" }
        Outcast: { type: Creature — Scout, text: "Creatures you control can't have -1/-1 counters put on them." }
      board: { P1: { battlefield: [Seer, Ouphe, Outcast] } }
      expect: { totals.life_gain: unlimited, lethal: false }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Seer, Ouphe, Bear] } }
      expect: { missing: [counter remover] }
