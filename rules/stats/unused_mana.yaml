title: Unused mana
short: unused
summary: At the end of an opponent's turn, the mana left less the cheapest instant or flash card in hand; 0 with no such card.
per: turn
order: 40
when: turn.opposing
value: |
  let left = you.mana.total;
  if you.battlefield.unknown > 0 { lacks("card facts"); }
  if left == 0 {
      // A permanent with no facts may be a land.
      return if you.battlefield.unknown == 0 { 0 } else { () };
  }
  // Without taps, the mana that paid for a spell would seem to be left.
  if you.this_game.cast > 0 && replay.count("TAP") == 0 { return lacks("tap events"); }

  let hand = you.hand;
  if hand.hidden > 0 { lacks("a visible hand"); }
  if hand.unpriced > hand.hidden { lacks("card facts"); }
  let cheapest = ();
  for card in hand.tagged("instant_speed") {
      let cost = card.mana_value;
      if cost != () && (cheapest == () || cost < cheapest) { cheapest = cost; }
  }
  if cheapest != () { return max(0, left - cheapest); }
  if hand.unpriced == 0 { 0 }
ratings:
  - { name: efficient, below: 2, tone: good }
  - { name: moderate, below: 4, tone: fair }
  - { name: high, below: 6, tone: bad }
  - { name: excessive, tone: bad }
examples:
  match:
    - name: Four lands less a one-mana instant; with only a sorcery there was nothing to spend it on
      board: { P1: { battlefield: [3x Island], hand: [Study] }, P2: { battlefield: [4x Mountain], hand: [Deny, Spark] } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
      expect: { P2.T1: 3, P2.T1.rating: moderate, P2.T2: null, P1.T2: 0, P1.T2.rating: efficient }
    - name: Never below 0, and unknown for a hidden hand
      board: { P2: { battlefield: [Island], hand: [Deny] }, P3: { battlefield: [Island], hand: 2 } }
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P2.T1: 0, P3.T1: null, P3.lacks: [a visible hand] }
    - name: Unknown in a log that has casts but no taps
      board: { P2: { battlefield: [4x Mountain], hand: [2x Spark] } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { a: P2, CAST: { card: c105 } }
      expect: { P2.T1: null, P2.lacks: [tap events] }
