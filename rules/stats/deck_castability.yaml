title: Deck castability
short: deck
summary: The share of the main deck's spells whose coloured symbols the player's mana pays, whatever else they cost.
per: turn
order: 23
uses: [mana_base]
value: |
  let deck = you.deck;
  if deck == () { return lacks("a decklist"); }
  if deck.unpriced > 0 {
      // One or two unknown names among known ones may be misspelt, so they are worth naming.
      let names = deck.filter(|card| card.mana_value == ()).list.map(|card| card.name ?? "a card");
      names.sort();
      names.dedup();
      lacks(if names.len() in 1..=2 { `facts for ${first_few(names, 2)}` } else { "card facts" });
  }
  let spells = (deck - you.commanders).without("land");
  let priced = spells.count - spells.unpriced;
  if priced > 0 { ratio(mine.mana_base.has_colors_for(spells).count, priced) }
ratings:
  - { name: excellent, from: 0.9, tone: good }
  - { name: adequate, from: 0.7, tone: fair }
  - { name: deficient, tone: bad }
show: '`${(value * 100.0).round().to_int()}%`'
examples:
  match:
    - name: One Forest has the colours for the bears and the colourless cards, but not for the hawk
      cards: { Drone: { type: Creature, cost: "{3}{C}", power: 3, toughness: 3 } }
      board: { P1: { battlefield: [Forest], library: [2x Bear, Mana Stone, Drone, Hawk, 4x Plains] } }
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P1.T1: 0.8, P1.T1.rating: adequate, P1.T1.text: 80%, P2.T1: null, P2.lacks: [a decklist] }
    - name: A card with no facts is named and left out
      board: { P1: { battlefield: [Forest], library: [Bear, Hawk, 2x Baer] } }
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P1.T1: 0.5, P1.lacks: [facts for Baer] }
