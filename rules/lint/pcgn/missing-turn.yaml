id: pcgn-missing-turn
severity: error
summary: A player takes a whole turn that no `turn>next` began.
on: [missing_turn]
message: ${seat(fact.player)} takes a turn from here, but player ${fact.expected.active}'s never ended
related:
  - { at: fact.earlier, label: "player ${fact.expected.active}'s turn began here" }
help: add `turn>next` before this move
docs: |
  It is told from a single move out of turn by who goes on to end the turn. The rest is checked as if it were there.
examples:
  match:
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "2", move: "hand>Island>battlefield" }
          - { player: "2", move: "turn>next" }
          - { player: "1", move: "hand>Swamp>battlefield" }
      expect: { at: /game/1/player, message: "player 2 takes a turn from here, but player 1's never ended", count: 1 }
  no_match:
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "2", move: "hand>Deny>stack" }
          - { player: "2", move: "stack>Deny>graveyard" }
          - { player: "1", move: "turn>next" }
