id: pcgn-move-after-loss
severity: error
summary: Play goes on after the game is over, or a player moves after losing.
on: [action_after_loss]
message: play goes on after ${seat(fact.player)} has lost
related:
  - { at: fact.earlier, label: the loss }
docs: |
  A player loses by conceding, or at a life total of 0 or less.
examples:
  match:
    - { text: "land Forest\nlife 20-0\ncast Bear", expect: { at: /game/2, message: play goes on after player 2 has lost } }
    - { text: "land Forest\nconcede\nnext", expect: { at: /game/2, message: play goes on after player 1 has lost } }
  no_match:
    - { text: "land Forest\ncast Bear\nlife 20-0" }
