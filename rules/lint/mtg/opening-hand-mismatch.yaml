id: opening-hand-mismatch
severity: warning
summary: An opening hand is not of the size that the mulligan summary gives.
on: [file]
for_each: replay.json.game_start.mulligans
when: |
  let held = state.player(item.player).hand.count;
  let kept = item.final_hand_size;
  let start = item.starting_hand_size ?? replay.game.hand_size;
  // A summary that does not add up is for `mulligan-arithmetic`.
  let adds_up = kept == max(0, start - item.mulligans_taken);
  let is_after_mulligans = held > 0 && state.turn == 0 && replay.count("MULLIGAN") == 0;
  adds_up && is_after_mulligans && held != kept && is_game(replay)
message: ${item.player} starts with ${counted(held, "card")} in hand, but is said to keep ${item.final_hand_size}
at: /final_hand_size
related:
  - { at: 'replay.at("/initial_state/zones/" + item.player + ":hand").key', label: the opening hand }
docs: |
  Applies when `initial_state` is taken after the mulligans: it has cards in hand, and the log has no MULLIGAN events.
examples:
  match:
    - board: { P1: { hand: 7 } }
      set: { /game_start/mulligans: [{ player: P1, mulligans_taken: 1, final_hand_size: 6 }] }
      expect: { message: "P1 starts with 7 cards in hand, but is said to keep 6" }
  no_match:
    - board: { P1: { hand: 6 } }
      set: { /game_start/mulligans: [{ player: P1, mulligans_taken: 1, final_hand_size: 6 }] }
