id: optcg-life-count-mismatch
severity: error
summary: A player places another number of life cards than the match started with.
on: [life_placed]
when: |
  let stated = replay.first("match_started").at("/initial_life_count_by_player").value.get(event.player.id);
  stated != () && event.data.count != stated
message: ${event.player} places ${counted(event.data.count, "life card")}, but the match starts them with ${stated}
at: /count
related:
  - { at: 'replay.first("match_started").at("/initial_life_count_by_player/" + event.player.id)', label: stated here }
docs: |
  The life pile is filled by `life_placed`, or by `match_started` in a log without that event.
examples:
  match:
    - set: { /events/5/count: 4 }
      expect: { at: /events/5/count }
  no_match:
    - set: { /events/5/count: 4, /events/3/initial_life_count_by_player/P2: 4 }
