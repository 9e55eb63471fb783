title: Effective turn
summary: The first turn after which the board score reaches the archetype's threshold. It is rated by the player's own turns.
per: game
order: 150
uses: [board_score]
weights:
  archetypes:
    aggro: { threshold: 6, fast_by: 2, slow_from: 4 }
    tempo: { threshold: 8, fast_by: 3, slow_from: 5 }
    midrange: { threshold: 10, fast_by: 4, slow_from: 6 }
    control: { threshold: 12, fast_by: 5, slow_from: 8 }
value: |
  let style = archetype ?? "midrange";
  let pace = w.archetypes[style];
  let own = 0;
  let first = ();
  let may_be_earlier = false;
  for turn in turns {
      if turn.own { own += 1; }
      if turn.board_score == () {
          may_be_earlier = true;
      } else if turn.board_score >= pace.threshold {
          first = turn.turn;
          break;
      }
  }
  first
rate: |
  if own <= pace.fast_by { return "fast"; }
  if may_be_earlier { return; }
  if own < pace.slow_from { "on_curve" } else { "slow" }
ratings:
  - { name: fast, tone: great }
  - { name: on_curve, tone: good }
  - { name: slow, tone: fair }
show: '`${value}${if may_be_earlier { " or earlier" } else { "" }} (own turn ${own}, as ${style})`'
examples:
  match:
    - name: Two giants are worth 12.4; the second comes on turn 3, the player's second
      board: { P1: { battlefield: [Giant], hand: [Giant] } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
        - { t: T3.MP1, MOVE: { obj: c102, from: "P1:hand", to: battlefield } }
      expect: { P1: 3, P1.rating: fast, P1.text: "3 (own turn 2, as midrange)", P2: null, P2.lacks: [] }
    - name: After turns whose board is unknown, it is not called slow
      board: { P1: { battlefield: [Riddle], hand: [2x Giant] } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T3.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T5.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T7.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T9.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - MOVE: { obj: c102, from: "P1:hand", to: battlefield }
        - MOVE: { obj: c103, from: "P1:hand", to: battlefield }
      expect: { P1: 9, P1.rating: null, P1.text: "9 or earlier (own turn 5, as midrange)" }
