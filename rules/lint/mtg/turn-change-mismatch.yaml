id: turn-change-mismatch
severity: error
summary: An ACTIVE_PLAYER_CHANGE has the wrong turn number or previous player.
on: [ACTIVE_PLAYER_CHANGE]
when: |
  let number = event.data.turn_number;
  if number == () { return false; }
  let wrong_number = number != state.turn && event.turn != ();
  let previous = event.data.previous_player;
  let wrong_player = state.previous_active != previous && state.previous_active != () && previous in replay.players;
  wrong_number || (wrong_player && !state.doubtful)
message: |
  ${if wrong_number { "this opens turn " + state.turn + ", but says turn " + event.data.turn_number }
  else { "the last turn was " + state.previous_active.id + "'s, but this says " + previous }}
at: /data/${if wrong_number { "turn_number" } else { "previous_player" }}
label: expected ${if wrong_number { state.turn } else { state.previous_active }}
fix:
  edits: if wrong_number { event.at("/data/turn_number").replace(state.turn) } else { event.at("/data/previous_player").replace(state.previous_active.id) }
docs: |
  `turn_number` is the turn that is starting, and `previous_player` is whose turn has just ended.
examples:
  match:
    - events:
        - { t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { previous_player: P1, new_player: P2, turn_number: 5 } }
      expect: { at: /events/1/data/turn_number }
    - events:
        - { t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { previous_player: P2, new_player: P2, turn_number: 2 } }
      expect: { at: /events/1/data/previous_player }
  no_match:
    - events:
        - { t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { previous_player: P1, new_player: P2, turn_number: 2 } }
