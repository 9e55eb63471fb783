id: turn-count-mismatch
severity: warning
summary: "`meta.turns` is not the number of turns in the log."
on: [game_end]
when: known_to_differ(replay.meta.turns, state.turn) && replay.event_count > 0 && is_game(replay)
message: the log ${if replay.meta.turns > state.turn { "ends in" } else { "runs to" }} turn ${state.turn}, but meta says ${counted(replay.meta.turns, "turn")}
at: /meta/turns
label: expected ${state.turn}
related:
  - { at: 'state.last_event.at("/t")', label: the last event }
help: correct it, unless the log is meant to be an excerpt
fix:
  # A summary that agrees with `meta` shows that it is the log that is cut short.
  when: replay.meta.turns < state.turn || replay.at("/game_summary/total_turns").value != replay.meta.turns
  edits: replay.at("/meta/turns").replace(state.turn)
docs: |
  `turns` counts every player's turns, so it is the number of the last one.
examples:
  match:
    - events: [{ t: T3.MP1, a: P1, PASS_PRIORITY: {} }]
      set: { /meta/turns: 5 }
      expect: { at: /meta/turns, message: "the log ends in turn 3, but meta says 5 turns" }
  no_match:
    - { events: [{ t: T3.MP1, a: P1, PASS_PRIORITY: {} }], set: { /meta/turns: 3 } }
