id: prevents_loss
summary: Might keep a player from losing the game.
match:
  - text: "(can't|don't|doesn't|would) lose the game|can't win the game"
examples:
  match:
    - { type: Artifact, text: "You can't lose the game." }
  no_match:
    - { type: Sorcery, text: 'You lose the game.' }
