title: Available mana
short: mana
summary: The turn's mana by colour. A dual land counts for both of its colours, but once in the total.
per: turn
order: 20
uses: [turn_mana]
value: |
  let mana = mine.turn_mana;
  if mana.total == 0 && turn.main.battlefield.unknown > 0 { return; }
  #{ W: mana.of("W"), U: mana.of("U"), B: mana.of("B"), R: mana.of("R"), G: mana.of("G"), C: mana.of("C"),
     unknown: mana.unknown, total: mana.total }
show: |
  let text = if value.total < 10 { ` ${value.total} ` } else { `${value.total} ` };
  for color in ["W", "U", "B", "R", "G", "C"] {
      if value[color] > 0 { text += ` ${color}${value[color]}`; }
  }
  if value.unknown > 0 { `${text} ?${value.unknown}` } else { text }
examples:
  match:
    - name: The land drop counts and paying takes nothing away, until the opponent's turn
      cards: { Delta: { type: Land — Forest Island, cost: "" } }
      board: { P1: { battlefield: [Forest, Druid], hand: [Delta, Bear] } }
      events:
        - { t: T1.MP1, a: P1, PLAY_LAND: { card: c103 } }
        - { a: P1, CAST: { card: c104 } }
        - TAP: { obj: c101, tapped: true }
        - TAP: { obj: c102, tapped: true }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
      expect:
        P1.T1: { W: 0, U: 1, B: 0, R: 0, G: 3, C: 0, unknown: 0, total: 3 }
        P1.T2.text: " 1  U1 G1"
    - name: A land that the log taps as it arrives gives nothing, nor does a mana stone cast this turn
      cards: { Gate: { type: Land — Plains, cost: "" } }
      board: { P1: { battlefield: [2x Forest], hand: [Gate, Mana Stone] } }
      events:
        - { t: T1.MP1, a: P1, PLAY_LAND: { card: c103 } }
        - TAP: { obj: c103, tapped: true }
        - PHASE_CHANGE: { phase: MAIN_1 }
        - { a: P1, CAST: { card: c104 } }
        - MOVE: { obj: c104, from: stack, to: battlefield }
      expect: { P1.T1.text: " 2  G2" }
    - name: In a log that pays before it casts, a new land that is tapped at once was not born tapped
      board: { P1: { hand: [Mountain, Raider] } }
      events:
        - { t: T1.MP1, a: P1, PLAY_LAND: { card: c101 } }
        - TAP: { obj: c101, tapped: true }
        - { a: P1, CAST: { card: c102 } }
      expect: { P1.T1.text: " 1  R1" }
    - name: Nor was one that pays for suspending a card, or that is tapped along with older lands
      board: { P1: { hand: [Mountain, Giant] }, P2: { battlefield: [Island], hand: [Forest] } }
      events:
        - { t: T1.MP1, a: P1, PLAY_LAND: { card: c101 } }
        - TAP: { obj: c101, tapped: true }
        - MOVE: { obj: c102, from: "P1:hand", to: exile }
        - { t: T2.MP1, a: P2, PLAY_LAND: { card: c104 } }
        - TAP: { obj: c104, tapped: true }
        - TAP: { obj: c103, tapped: true }
      expect: { P1.T1.text: " 1  R1", P2.T2.text: " 2  U1 G1" }
    - name: Mana spent in the upkeep was part of the turn's
      board: { P1: { battlefield: [2x Mountain], hand: [Spark] } }
      events:
        - { t: T1.UP, a: P1, CAST: { card: c103 } }
        - TAP: { obj: c101, tapped: true }
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
      expect: { P1.T1.text: " 2  R2" }
    - name: A fetch land that is kept stands for one mana
      cards:
        Ford: { type: Land, cost: "", text: "{T}, Sacrifice Ford: Search your library for an Island card and put it onto the battlefield." }
      board: { P1: { battlefield: [Ford] } }
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P1.T1.text: " 1  ?1", P1.lacks: [] }
    - name: Without card facts a basic land is known by its name, and another land is one mana of unknown colour
      board: { P1: { battlefield: [Forest], hand: [Strange Shore] } }
      events: [{ t: T1.MP1, a: P1, PLAY_LAND: { card: c102 } }]
      remove: [/card_index]
      expect: { P1.T1.text: " 2  G1 ?1", P1.lacks: [card facts] }
