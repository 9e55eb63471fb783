id: missing-winner
severity: warning
summary: The game is over, but no winner is given.
on: [game_end]
when: |
  let standing = state.players.filter(|player| !player.out);
  let is_over = standing.len < state.players.len && standing.all(|player| player.opponents.is_empty);
  let says_over = !((replay.meta.win_condition ?? "unknown") in ["unknown", "draw"]);
  replay.meta.lacks("winner") && (is_over || says_over) && is_game(replay)
message: the game ${if is_over { "is over" } else { "ended by " + replay.meta.win_condition }}, but it has no winner
at: /meta/winner
help: set winner to ${if !is_over { "the player who won" } else if standing.is_empty { "\"draw\"" } else { standing[0] }}
fix:
  when: is_over && standing.len == 1
  safe: state.players.all(|player| player.lost || !player.out)
  edits: |
    let spot = replay.at("/meta/winner");
    if spot.exists { spot.replace(standing[0].id) } else { replay.at("/meta").insert("winner", standing[0].id) }
docs: |
  A null winner means that the game is still going on, so statistics leave it out. The fix is certain when the log marks
  every other player's loss.
examples:
  match:
    - events: [{ STATE_BASED: { action: player_loses, player: P2 } }]
      expect: { at: /meta, message: "the game is over, but it has no winner", fixed: '"winner": "P1"' }
    - set: { /meta/winner: null, /meta/win_condition: concession }
      expect: { at: /meta/winner, message: "the game ended by concession, but it has no winner" }
  no_match:
    - events: [{ LIFE: { player: P2, delta: -3, new_total: 17 } }]
      set: { /meta/winner: null }
