id: starting-player-mismatch
severity: warning
summary: "`game_start` disagrees with the first turn, or with itself."
on: [game_end]
when: |
  let start = replay.json.game_start;
  let starter = start.starting_player;
  let first = replay.first_active;
  let wrong_turn = first != () && first != starter;
  let chose_play = start.play_draw_choice == "play";
  let wrong_choice = start.toss_winner in replay.players && start.play_draw_choice != () && chose_play != (start.toss_winner == starter);
  starter in replay.players && (wrong_turn || wrong_choice)
message: |
  ${if wrong_turn { starter + " is said to start, but turn 1 is " + first + "'s" }
  else { start.toss_winner + " won the toss and chose to " + start.play_draw_choice + ", but " + starter + " starts" }}
at: /game_start/${if wrong_turn { "starting_player" } else { "play_draw_choice" }}
related:
  - { at: 'if wrong_turn { replay.first("ACTIVE_PLAYER_CHANGE") ?? replay.first("PHASE_CHANGE") } else { replay.at("/game_start/toss_winner") }', label: '${if wrong_turn { "the first turn" } else { "won the toss" }}' }
docs: |
  `starting_player` takes turn 1, and is the toss winner exactly when the choice was `play`.
examples:
  match:
    - events: [{ t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 1 } }]
      expect: { at: /game_start/starting_player }
    - set: { /game_start/toss_winner: P1, /game_start/play_draw_choice: draw }
      expect: { at: /game_start/play_draw_choice, message: "P1 won the toss and chose to draw, but P1 starts" }
  no_match:
    - events: [{ t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }]
      set: { /game_start/toss_winner: P2, /game_start/play_draw_choice: draw }
