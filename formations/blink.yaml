id: blink
name: Blink
summary: Exiles and returns a creature to use its arrival again.
nodes:
  - { id: engine, name: blink engine, role: enabler, ability: causes_creature_etb }
  - id: arrival
    name: ETB value
    role: payoff
    common: true
    redundancy_type: substitutable
    ability: on_arrival
    types: creature
    token: false
    gives: [damage, life_gain, card_draw, mana, tokens, counters, mill, other]
  - { id: watcher, name: resource gain, role: payoff, optional: true, ability: on_creature_etb, gives: [damage, life_gain, card_draw] }
  - { id: untapper, role: enabler, optional: true, ability: causes_tap_untap }
  - { id: repeater, role: amplifier, tags: repeats_arrival_triggers }
edges:
  - { from: engine, to: arrival, type: target, axis: creature_etb }
  - { from: arrival, to: watcher, type: trigger, axis: creature_etb }
  - { from: arrival, to: engine, type: enable, axis: mana_production, closes_loop: true }
  - { from: untapper, to: engine, type: target, axis: tap_untap }
  - { from: repeater, to: arrival, type: copy, axis: creature_etb }
output: { type: composite }
examples:
  match:
    - name: Once at each end step
      cards: &cards
        Closet: { type: Artifact, text: "At the beginning of your end step, you may exile target creature you control, then return that card to the battlefield under your control." }
        Mirror: { type: Artifact, text: "{T}: Exile target creature you control, then return it to the battlefield." }
        Displacer: { type: Creature — Eldrazi, text: "{2}{U}: Exile another target creature, then return it to the battlefield tapped under its owner's control." }
        Key: { type: Artifact, text: "{T}: Untap target artifact." }
        Drifter: { type: Creature — Elemental, text: "When Drifter enters, draw two cards." }
        Drake: { type: Creature — Drake, text: "When Drake enters, untap up to five lands." }
        Organ: { type: Artifact, text: "If an artifact or creature entering causes a triggered ability of a permanent you control to trigger, that ability triggers an additional time." }
      board: { P1: { battlefield: [Closet, Drifter, Organ] } }
      expect: { totals.card_draw: 4, limiter: once_per_turn, repeatability: per_turn }
    - name: The Key gives a second use
      cards: *cards
      board: { P1: { battlefield: [Mirror, Key, Drifter] } }
      expect: { iterations: 2 }
    - name: The Drake pays for its own blink
      cards: *cards
      board: { P1: { battlefield: [Displacer, Drake, 5x Island] } }
      expect: { totals.mana: unlimited }
  no_match:
    - cards: *cards
      board: { P1: { battlefield: [Closet, Bear] } }
