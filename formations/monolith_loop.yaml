id: monolith_loop
name: Self-untapping mana loop
summary: Makes a mana source's own untap ability cost less than it makes.
nodes:
  - { id: source, name: mana source, role: enabler, ability: causes_mana_production, amount: gives_mana, tags: untaps_itself }
  - { id: untap, name: its own untap, role: enabler, ability: untaps_itself, tags: causes_mana_production, shares: source }
  - { id: reducer, name: cost reducer, role: enabler, redundancy_type: cumulative, ability: discounts_abilities, amount: discounts_abilities }
edges:
  - { from: source, to: untap, type: produce, axis: mana_production }
  - { from: untap, to: source, type: target, axis: tap_untap, closes_loop: true }
  - { from: reducer, to: untap, type: cost_reduce }
output: { type: mana, must_loop: true }
examples:
  match:
    - cards: &cards
        Monolith: { type: Artifact, text: "{T}: Add {C}{C}{C}.\n{4}: Untap Monolith." }
        Power: { type: Enchantment — Aura, text: "Enchanted artifact's activated abilities cost {2} less to activate." }
      board: { P1: { battlefield: [Monolith, Power] } }
      expect: { value: unlimited }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Monolith, 4x Island] } }
