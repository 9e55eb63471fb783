id: starting-life-mismatch
severity: warning
summary: A player's `starting_life` is not their life in `initial_state`.
on: [file]
for_each: state.players
when: |
  let stated = replay.at("/meta/players/" + item.id + "/starting_life");
  known_to_differ(stated.value, item.life) && state.turn == 0 && is_game(replay)
message: ${item} starts at ${item.life} life, but meta says ${stated.value}
at: stated
related:
  - { at: item.life_at, label: the opening position }
docs: |
  Checked only for a game that is recorded from its start.
examples:
  match:
    - set: { /meta/players/P1/starting_life: 40 }
      expect: { at: /meta/players/P1/starting_life, message: "P1 starts at 20 life, but meta says 40" }
  no_match:
    - set: { /meta/players/P1/starting_life: 20 }
