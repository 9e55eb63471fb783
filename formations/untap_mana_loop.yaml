id: untap_mana_loop
name: Untap mana loop
summary: Untaps a mana source for less than it makes.
nodes:
  - { id: source, name: mana source, role: enabler, common: true, ability: causes_mana_production, amount: gives_mana, not_types: basic }
  - { id: untapper, role: enabler, common: true, ability: causes_tap_untap }
  - { id: reset, name: untaps itself, role: enabler, optional: true, ability: untaps_itself, shares: untapper }
edges:
  - { from: source, to: untapper, type: produce, axis: mana_production }
  - { from: untapper, to: source, type: target, axis: tap_untap, closes_loop: true }
  - { from: reset, to: untapper, type: target, axis: tap_untap }
output: { type: mana, must_loop: true }
examples:
  match:
    - cards: &cards
        Weaver: { type: Creature — Faerie, text: "{T}: Add {U}{U}." }
        Ent: { type: Creature — Treefolk, text: "{T}: Add {G}{G}." }
        Priest: { type: Creature — Elf, text: "{T}: Add {G} for each Elf you control." }
        Freedom: { type: Enchantment — Aura, text: "{U}: Untap enchanted creature." }
        Staff: { type: Artifact, text: "{1}: Untap Staff.\n{3}, {T}: Untap target creature." }
      board: { P1: { battlefield: [Weaver, Freedom] } }
      expect: { value: unlimited, lethal: false }
    - name: Five Elves pay for the Staff twice over, with one to spare
      cards: *cards
      board: { P1: { battlefield: [Priest, 4x Druid, Staff] } }
      expect: { value: unlimited }
  no_match:
    - name: Four Elves only break even
      cards: *cards
      board: { P1: { battlefield: [Priest, 3x Druid, Staff] } }
    - name: The wrong colour
      cards: *cards
      board: { P1: { battlefield: [Ent, Freedom, Island] } }
