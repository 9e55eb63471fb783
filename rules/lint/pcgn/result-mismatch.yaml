id: pcgn-result-mismatch
severity: error
summary: The result is not how the moves end the game.
on: [game_end]
when: |
  let written = replay.at("/header/Result").value;
  let left = state.players.filter(|player| !player.lost);
  let stated = switch written { "1-0" | "1" => "P1", "0-1" | "2" => "P2", "1/2-1/2" | "½-½" => "a draw", _ => () };
  stated != () && left.len == 1 && left[0].id != stated
message: the result is ${written}, but only ${seat(left[0])} is left in the game
at: /header/Result
related:
  - { at: 'state.players.find(|player| player.lost).lost_at', label: the loss }
help: the first score is that of the player who went first
docs: |
  Only a sheet can show a loss: by a concession, or a life total of 0 or less.
examples:
  match:
    - text: "[Result \"1-0\"]\nconcede"
      expect: { at: /header/Result, message: "the result is 1-0, but only player 2 is left in the game" }
    - text: "[Result \"1/2-1/2\"]\nlife 20-0"
      expect: { at: /header/Result, message: "the result is 1/2-1/2, but only player 1 is left in the game" }
  no_match:
    - { text: "[Result \"0-1\"]\nconcede" }
    - { text: "[Result \"1-0\"]\nland Forest" }
