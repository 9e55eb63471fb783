id: pcgn-other-players-card
severity: warning
summary: A player uses a permanent that another controls.
on: [others_card]
message: ${seat(fact.player)} uses ${fact.name}, but player ${fact.expected} controls it
related:
  - { at: fact.earlier, label: it came under their control here }
help: correct the player, or write the change of control as battlefield>${fact.name}>battlefield
docs: |
  A permanent is controlled by the player whose move last put it on the battlefield.
examples:
  match:
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "2", move: "activate>Plains, 1" }
      expect: { at: /game/1/move, message: "player 2 uses Plains, but player 1 controls it" }
    - text: "cast Bear\nnext\nattack Bear"
      expect: { at: /game/2/move, message: "player 2 uses Bear, but player 1 controls it" }
  no_match:
    - { text: "cast Bear\nnext\nbattlefield>Bear>battlefield\nattack Bear" }
