id: pcgn-move-out-of-turn
severity: error
summary: A player makes a move that only the active player can.
on: [out_of_turn]
message: >-
  ${seat(fact.player)} ${switch fact.name { "land" => "plays a land", "attack" => "attacks", "phase" => "changes the phase",
  "card" => "plays a card from the other's hand", _ => "passes the turn" }}
  during player ${fact.expected.active}'s turn
related:
  - { at: fact.earlier, label: "player ${fact.expected.active}'s turn began here" }
help: correct the player, or add the `turn>next` that is missing
docs: |
  Player 1 goes first. A file's `turn>next` may be signed by the player whose turn ends or by the one whose turn begins, as
  long as it keeps to one way. Each player is reported once in a turn.
examples:
  match:
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "2", move: "hand>Island>battlefield" }
      expect: { at: /game/1/player }
    - set: { /game: [{ player: "1", move: "phase>main" }, { player: "2", move: "phase>combat" }] }
      expect: { at: /game/1/player, message: player 2 changes the phase during player 1's turn }
    - text: "cast Bear\nnext\n1: attack Bear"
      expect: { at: /game/2/player, message: player 1 attacks during player 2's turn }
  no_match:
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "1", move: "turn>next" }
          - { player: "2", move: "hand>Island>battlefield" }
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "2", move: "turn>next" }
          - { player: "2", move: "hand>Island>battlefield" }
