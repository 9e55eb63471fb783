id: won-before-play
severity: warning
summary: A game has a winner though no turn was played.
on: [game_end]
when: |
  if replay.meta.winner == () || replay.meta.winner == "draw" || !is_game(replay) { return false; }
  let is_alone = replay.players.len == 1;
  let gave_up = replay.meta.conceded == true || replay.meta.win_condition == "concession" || state.players.some(|player| player.lost);
  if is_alone { (replay.meta.turns ?? state.turn) == 0 } else { replay.meta.turns == 0 && state.turn == 0 && !gave_up }
message: the game is won on turn 0${if is_alone { ", by its only player" } else { "" }}
at: replay.at("/meta/winner")
help: ${if is_alone { "give it an opponent, or mark it as a scenario" } else { "set the winner to null if the game never began" }}
docs: |
  An engine ends a game at once when a player has no opponent, and then records a win. Such a file is a failed start, and
  would count as a victory in any statistics. A concession before the first turn passes, and so does a loss that the log
  marks, such as one on time. A draw is no win.
examples:
  match:
    - set: { /meta/winner: P1, /meta/turns: 0 }
      remove: [/meta/players/P2, /initial_state/players/P2, /initial_state/zones]
      expect: { at: /meta/winner, message: only player }
  no_match:
    - set: { /meta/winner: draw, /meta/win_condition: draw, /meta/turns: 0, /initial_state/turn: 0, /initial_state/phase: PREGAME }
    - set: { /meta/winner: P1, /meta/turns: 0, /meta/conceded: true }
    - set: { /meta/winner: P1, /meta/turns: 0, /initial_state/turn: 0, /initial_state/phase: PREGAME }
      events: [{ t: T0.PREGAME, STATE_BASED: { action: player_loses, player: P2, reason: timeout } }]
