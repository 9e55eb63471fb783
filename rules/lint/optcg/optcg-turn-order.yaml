id: optcg-turn-order
severity: error
summary: A turn, or a phase of it, is given to the wrong player.
on: [phase_began, turn_ended]
when: |
  let first = if event.opens_turn && state.turn == 1 { replay.first("match_started").value?.get("first_player_id") };
  let is_stray = state.active != () && event.player != () && event.player != state.active;
  let is_extra = event.opens_turn && state.active == state.previous_active && state.active != ();
  is_stray || is_extra || (first in replay.players && state.active != first)
message: >-
  ${if is_stray { `this names ${event.player}, but it is ${state.active}'s turn` }
  else if is_extra { `${state.active} takes a second turn in a row` }
  else { `${state.active} takes the first turn, but ${first} goes first` }}
at: /player_id
docs: |
  `first_player_id` takes turn 1, and then the players take turns. For a card that gives an extra turn, suppress the finding
  at that event.
examples:
  match:
    - set: { /events/17/player_id: P1 }
      expect: { at: /events/17/player_id, count: 1 }
    - set: { /events/3/first_player_id: P2 }
      expect: { message: P2 goes first, count: 1 }
    - events:
        - phase_began: { phase: end, turn_number: 3 }
        - phase_began: { phase: refresh, turn_number: 4 }
      expect: { message: second turn }
  no_match:
    - {}
