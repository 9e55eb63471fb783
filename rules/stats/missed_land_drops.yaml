title: Missed land drops
short: missed
summary: Own turns with no land played, though one was known to be in hand. Unknown if none is seen but one may be hidden.
per: game
order: 130
uses: [land_drop, missed_land_drop]
value: |
  let missed = turns.filter(|turn| turn.missed_land_drop == true);
  if missed.len() > 0 || turns.all(|turn| turn.land_drop == () || turn.missed_land_drop != ()) { missed.len() }
show: if value == 0 { "0" } else { `${value} (turn ${show(missed.map(|turn| turn.turn))})` }
totals: { outlier_deviations: 2.5, most: 3 }
examples:
  match:
    - board: { P1: { hand: [2x Forest] }, P2: { hand: 5 } }
      events:
        - { t: T1.MP1, a: P1, PLAY_LAND: { card: c101 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
        - { t: T3.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
      expect: { P1: 1, P1.text: 1 (turn 3), P2: null, P2.lacks: [a visible hand] }
