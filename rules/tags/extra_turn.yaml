id: extra_turn
summary: Adds a turn.
match:
  - text: '\btakes? (?<amount><number>) extra turns?'
    without: 'would (begin|take) an extra'
examples:
  match:
    - { type: Sorcery, text: 'Take an extra turn after this one.', amount: 1 }
  no_match:
    - { type: Artifact, text: 'If a player would begin an extra turn, that player skips that turn instead.' }
