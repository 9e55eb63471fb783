title: Unused mana a turn
short: unused
summary: The mean unused mana over the opponents' turns, if it is known in each.
per: game
order: 140
uses: [unused_mana]
value: |
  // With a hidden hand only the turns with no mana left are known, and their mean would flatter.
  let judged = turns.filter(|turn| turn.opposing).map(|turn| turn.unused_mana);
  if judged.is_empty || judged.some(|mana| mana == ()) { return; }
  let sum = 0;
  for mana in judged { sum += mana; }
  ratio(sum, judged.len())
totals: { outlier_deviations: 2.5, most: 3 }
examples:
  match:
    - board: { P2: { battlefield: [4x Mountain], hand: [Spark] } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, a: P2, CAST: { card: c105 } }
        - TAP: { obj: c101, tapped: true }
        - { t: T3.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
      expect: { P2: 1.5 }
