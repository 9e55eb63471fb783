title: Cast options
short: could cast
summary: The spells at hand that the turn's mana pays for, each taken alone.
per: turn
appears: note
order: 31
uses: [turn_mana, options]
weights: { shown: 3 }
value: |
  let castable = mine.turn_mana.castable(mine.options);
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
    - name: A hidden hand, and a card with no facts
      board: { P1: { battlefield: [Forest], hand: 3 }, P2: { hand: [Riddle] } }
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P1.T1: null, P1.lacks: [a visible hand], P2.T1: null, P2.lacks: [card facts] }
