id: copy_loop
name: Copy and untap loop
summary: Taps to copy a creature whose copy untaps the copier, for any number of hasty attackers.
nodes:
  - { id: copier, role: enabler, ability: copies_with_haste }
  - { id: partner, name: creature that untaps it, role: payoff, redundancy_type: substitutable, types: creature, ability: untaps_on_arrival, gives: { tokens: 1, damage: power } }
  - { id: backup, role: protector, tags: counterspell, types: instant }
edges:
  - { from: copier, to: partner, type: target, axis: token_creation }
  - { from: partner, to: copier, type: target, axis: tap_untap, closes_loop: true }
  - { from: backup, to: copier, type: protect }
output: { type: tokens, must_loop: true }
examples:
  match:
    - cards: &cards
        Shaman: { type: Legendary Creature — Goblin, text: "Haste\n{T}: Create a token that's a copy of target nonlegendary creature you control, except it has haste." }
        Pest: { type: Creature — Faerie, power: 2, toughness: 1, text: "When Pest enters, you may tap or untap target permanent." }
        Queen: { type: Legendary Creature — Faerie, power: 2, toughness: 1, text: "When Queen enters, untap target permanent." }
      board: { P1: { battlefield: [Shaman, Pest], hand: [Deny] } }
      expect: { value: unlimited, lethal: true, protection: 1 }
  no_match:
    - name: A legend cannot be copied
      cards: *cards
      board: { P1: { battlefield: [Shaman, Queen] } }
