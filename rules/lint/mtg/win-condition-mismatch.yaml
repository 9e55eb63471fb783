id: win-condition-mismatch
severity: warning
summary: The final state does not show the way that the game is said to have ended.
on: [game_end]
when: |
  let condition = replay.meta.win_condition;
  let winner = replay.meta.winner;
  if winner == () || condition == () || replay.event_count == 0 || state.doubtful { return false; }
  let losers = state.players.filter(|player| player.id != winner);

  let fault = ();
  if condition != "unknown" && (condition == "draw") != (winner == "draw") {
      // When all lose at once, the game is drawn and the condition may say how.
      let all_lost = winner == "draw" && state.players.all(|player| player.out);
      if !all_lost { fault = `the winner is ${winner}`; }
  } else if winner in replay.players && state.player(winner).out {
      // `winner-mismatch` reports this.
      return false;
  } else if condition == "life_zero" {
      if losers.all(|player| player.life > 0) { fault = "no loser is at 0 life"; }
  } else if condition == "poison" {
      let lethal = replay.game.lethal_poison;
      if losers.all(|player| player.counters("poison") < lethal && loss_reason(player) != "poison") {
          fault = "no loser has ten poison counters";
      }
  } else if condition == "decked" {
      if losers.all(|player| (!player.lost && player.library.any) || known_to_differ(loss_reason(player), "decked")) {
          fault = "no loser has run out of cards";
      }
  } else if condition in ["concession", "commander_damage", "alternate_win"] {
      if losers.all(|player| loss_reason(player) == "life_zero") { fault = "the log says that the game was lost on life"; }
  }
  fault != ()
message: the game is said to end by ${condition}, but ${fault}
at: /meta/win_condition
related:
  - { at: 'if losers.len == 1 { losers[0].lost_at ?? losers[0].life_at }', label: '${losers[0]} ends at ${losers[0].life} life' }
help: correct win_condition, or add the events that end the game
docs: |
  Checks `life_zero`, `poison`, `decked` and `draw` against the final state, and the other conditions against the reason
  that a `player_loses` event gives. A file with no events is not checked.
examples:
  match:
    - events: [{ LIFE: { player: P2, delta: -3, new_total: 17 } }]
      set: { /meta/winner: P1, /meta/win_condition: life_zero }
      expect: { at: /meta/win_condition }
    - events: [{ LIFE: { player: P2, delta: -20, new_total: 0 } }]
      set: { /meta/winner: P1, /meta/win_condition: decked }
      expect: { message: "the game is said to end by decked, but no loser has run out of cards" }
  no_match:
    - events: [{ LIFE: { player: P2, delta: -3, new_total: 17 } }]
      set: { /meta/winner: P1, /meta/win_condition: concession }
