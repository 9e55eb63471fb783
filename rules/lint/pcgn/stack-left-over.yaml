id: pcgn-stack-left-over
severity: warning
summary: A spell is still on the stack when its turn ends.
on: [stack_left_over]
message: ${fact.card.name} never leaves the stack
help: add its move from the stack to the graveyard or the battlefield
docs: |
  A game may end with spells on the stack, but a turn cannot.
examples:
  match:
    - { text: "hand>Spark>stack\nnext", expect: { at: /game/0, message: Spark never leaves the stack } }
  no_match:
    - { text: "hand>Spark>stack\nstack>Spark>graveyard\nnext" }
