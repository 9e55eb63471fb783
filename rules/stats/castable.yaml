title: Cast options
short: could cast
summary: The spells at hand that the turn's mana pays for, each taken alone, and that had a target in it.
per: turn
appears: note
order: 31
uses: [turn_mana, options]
weights: { shown: 3 }
value: |
  let castable = mine.turn_mana.castable(mine.options) - turn.without_targets;
  if castable.any || turn.main.hand.unpriced == 0 { castable }
show: first_few((value - turn.cast).list.map(|card| card.name), w.shown)
examples:
  match:
    - name: The land drop makes the bear castable, and one dual land pays for only one symbol
      cards:
        Delta: { type: Land — Forest Island, cost: "" }
        Merfolk: { type: Creature, cost: "{G}{U}", power: 2, toughness: 2 }
      board: { P1: { battlefield: [Delta], hand: [Mountain, Bear, Merfolk, Spark, Giant] } }
      events:
        - { t: T1.MP1, a: P1, PLAY_LAND: { card: c102 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
      expect: { P1.T1: [Bear, Spark], P1.T2: [Spark] }
    - name: A commander is at hand, and the card leaves out what was cast
      board: { P1: { battlefield: [2x Forest], hand: [Druid], command: [Bear] } }
      events: [{ t: T1.MP1, a: P1, CAST: { card: c103 } }]
      expect: { P1.T1: [Druid, Bear], P1.T1.text: Bear }
    - name: Under a tax, four lands pay for a creature that costs four, but not for an enchantment
      cards:
        Warden: { type: Creature, cost: "{1}{W}", power: 2, toughness: 1, text: "Noncreature spells cost {1} more to cast." }
        Drake: { type: Creature, cost: "{3}{U}", power: 3, toughness: 3 }
      board: { P1: { battlefield: [4x Island], hand: [Archive, Drake] }, P2: { battlefield: [Warden] } }
      events: &main [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P1.T1: [Drake] }
    - name: A trick needs a creature
      board: { P1: { battlefield: [Forest], hand: [Surge, Druid] } }
      events: *main
      expect: { P1.T1: [Druid] }
    - name: Removal needs one that is large enough
      cards: { Topple: { type: Instant, cost: "{W}", text: Destroy target creature with power 4 or greater. } }
      board: { P1: { battlefield: [Plains, Forest], hand: [Topple, Surge] }, P2: { battlefield: [Bear] } }
      events: *main
      expect: { P1.T1: [Surge] }
    - name: A counterspell has its chance only in a turn with a spell to counter
      board: { P1: { hand: [Raider] }, P2: { battlefield: [2x Island], hand: [Deny] } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
        - { t: T3.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { a: P1, CAST: { card: c101 } }
      expect: { P2.T1: [], P2.T3: [Deny] }
    - name: A hidden hand, and a card with no facts
      board: { P1: { battlefield: [Forest], hand: 3 }, P2: { hand: [Riddle] } }
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P1.T1: null, P1.lacks: [a visible hand], P2.T1: null, P2.lacks: [card facts] }
