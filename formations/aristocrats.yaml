id: aristocrats
name: Aristocrats
summary: Sacrifices creatures so that each death drains the opponent.
nodes:
  - { id: outlet, name: sac outlet, role: enabler, ability: causes_creature_death, gives: [damage, life_gain, card_draw, mana, counters, mill, scry] }
  - { id: fodder, role: fuel, types: creature, supplied: true }
  - { id: payoff, name: death payoff, role: payoff, ability: on_creature_death, gives: [damage, life_gain, card_draw] }
  - { id: recursion, role: fuel, optional: true, redundancy_type: substitutable, ability: returns_itself, types: creature, zones: [battlefield, graveyard], shares: fodder }
  - { id: refund, name: mana refund, role: payoff, optional: true, ability: on_creature_death, gives: [mana] }
  - { id: repeater, role: amplifier, tags: repeats_death_triggers }
edges:
  - { from: outlet, to: fodder, type: sacrifice, axis: creature_death }
  - { from: fodder, to: payoff, type: trigger, axis: creature_death }
  - { from: fodder, to: recursion, type: enable, axis: creature_death }
  - { from: recursion, to: fodder, type: recursion, axis: graveyard_to_battlefield }
  - { from: fodder, to: refund, type: trigger, axis: creature_death }
  - { from: repeater, to: payoff, type: copy, axis: creature_death }
  - { from: repeater, to: refund, type: copy, axis: creature_death }
output: { type: damage }
examples:
  match:
    - name: The paper's example (section 7.9)
      cards: &cards
        Seer: { type: Creature — Wizard, cost: "{B}", text: "Sacrifice a creature: Scry 1." }
        Artist: { type: Creature — Vampire, text: "Whenever Artist or another creature dies, target player loses 1 life and you gain 1 life." }
        Cutthroat: { type: Creature — Rogue, text: "Whenever a creature you control dies, each opponent loses 1 life and you gain 1 life." }
        Diva: { type: Enchantment, text: "Whenever a nontoken creature you control dies, Diva deals 1 damage to any target." }
        Altar: { type: Artifact, text: "Sacrifice a creature: Add one mana of any color." }
        Skeleton: { type: Creature — Skeleton, cost: "{1}{B}", text: "{1}{B}: Return Skeleton from your graveyard to the battlefield tapped." }
        Crawler: { type: Creature — Zombie, cost: "{B}", text: "You may cast Crawler from your graveyard as long as you control a Zombie." }
        Ghoul: { type: Creature — Zombie, text: "Whenever another creature you control dies, each opponent loses 1 life." }
        Heiress: { type: Enchantment, text: "If a creature dying causes a triggered ability of a permanent you control to trigger, that ability triggers an additional time." }
      board:
        P1: { battlefield: [Seer, Artist, { card: 3x Soldier, token: true }, 5x Swamp] }
        P2: { life: 8 }
      expect: { iterations: 3, totals: { damage: 3, life_gain: 3, scry: 3 }, share_of_life: 0.375, lethal: false, limiter: fodder, net_cost.mana: 0 }
    - name: Payoffs add up
      cards: *cards
      board: { P1: { battlefield: [Seer, Artist, Cutthroat, 3x Soldier] }, P2: { life: 6 } }
      expect: { value: 6, lethal: true }
    - name: Each trigger is repeated
      cards: *cards
      board: { P1: { battlefield: [Seer, Artist, Heiress, 3x Soldier] } }
      expect: { value: 6 }
    - name: Each return takes one of the two Swamps
      cards: *cards
      board: { P1: { battlefield: [Seer, Artist, Skeleton, 2x Swamp, 6x Forest] } }
      expect: { iterations: 3, limiter: mana, repeatability: per_turn, net_cost.mana: 4 }
    - name: The Altar pays for the Crawler
      cards: *cards
      board: { P1: { battlefield: [Altar, Ghoul, Crawler] } }
      expect: { iterations: unlimited, limiter: none, lethal: true }
    - name: The Crawler needs another Zombie
      cards: *cards
      board: { P1: { battlefield: [Altar, Artist, Crawler] } }
      expect: { iterations: 1, lethal: false }
  no_match:
    - name: No payoff
      cards: *cards
      board: { P1: { battlefield: [Seer, 3x Soldier], hand: [Artist] } }
      expect: { missing: [death payoff], gaps.0.in_hand: [Artist] }
    - name: The Call could find a payoff, and the Trek only a land
      cards:
        Altar: { type: Artifact, text: "Sacrifice a creature: Scry 1." }
        Call: { type: Instant, text: "Search your library for a creature card, put it into your hand, then shuffle." }
        Trek: { type: Sorcery, text: "Search your library for a basic land card, put it into your hand, then shuffle." }
      board: { P1: { battlefield: [Altar, Soldier], hand: [Call, Trek], library: 30 } }
      expect: { gaps.0.tutors: [Call] }
    - name: The Diva ignores tokens
      cards: *cards
      board: { P1: { battlefield: [Altar, Diva, { card: 3x Soldier, token: true }] } }
