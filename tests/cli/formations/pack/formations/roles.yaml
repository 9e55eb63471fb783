# Each example differs from the first by one role.
id: roles
nodes:
  - { role: enabler, cards: Mana Stone }
  - { role: fuel, cards: Soldier }
  - { role: payoff, cards: Archive }
  - { role: amplifier, cards: Banner }
  - { role: protector, cards: Deny }
  - { role: tutor, cards: Study }
edges:
  - { from: enabler, to: fuel, type: sacrifice }
  - { from: fuel, to: payoff, type: trigger }
  - { from: amplifier, to: payoff, type: trigger }
  - { from: protector, to: enabler, type: protect, weight: 0.5 }
output: { type: damage }
examples:
  match:
    - board: { P1: { battlefield: [Mana Stone, 2x Soldier, Archive] } }
      expect: { value: 2, iterations: 2, protection: 0 }
    - name: A second enabler adds nothing
      board: { P1: { battlefield: [2x Mana Stone, 2x Soldier, Archive] } }
      expect: { value: 2, enabler: [Mana Stone] }
    - name: Fuel adds iterations
      board: { P1: { battlefield: [Mana Stone, 5x Soldier, Archive] } }
      expect: { value: 5, iterations: 5 }
    - name: Payoffs add to each iteration
      board: { P1: { battlefield: [Mana Stone, 2x Soldier, 3x Archive] } }
      expect: { value: 6, iterations: 2 }
    - name: Amplifiers multiply
      board: { P1: { battlefield: [Mana Stone, 2x Soldier, Archive, 3x Banner] } }
      expect: { value: 16 }
    - name: A protector protects, and is not cast
      board: { P1: { battlefield: [Mana Stone, 2x Soldier, Archive], hand: [Deny] } }
      expect: { value: 2, protection: 0.5, net_cost.mana: 0 }
  no_match:
    - name: A tutor is offered for what is missing
      board: { P1: { battlefield: [Mana Stone, 2x Soldier], hand: [Study] } }
      expect: { completeness: 0.667, missing: [Archive], gaps.0.tutors: [Study], gaps.0.in_hand: [] }
    - name: So is any card that can search for it
      cards:
        Archive: { type: Enchantment }
        Seek Anything: { type: Sorcery, text: "Search your library for a card, then shuffle." }
        Seek Lore: { type: Sorcery, text: "Search your library for an enchantment card, then shuffle." }
        Seek Beast: { type: Sorcery, text: "Search your library for a creature card, then shuffle." }
      board: { P1: { battlefield: [Mana Stone, Soldier], hand: [Seek Anything, Seek Lore, Seek Beast], library: [Archive, Bear] } }
      expect: { gaps.0.tutors: [Seek Anything, Seek Lore] }
