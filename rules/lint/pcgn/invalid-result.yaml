id: pcgn-invalid-result
severity: error
summary: The result does not say which players won.
on: [unreadable_result]
message: '"${fact.name}" is not a result for a game of ${replay.players.len} players'
help: write 1-0, 0-1 or 1/2-1/2, with a score for each player, or * for a game that is not over
docs: |
  The winners' numbers or names, separated by commas, will also do. A match's score, such as 2-1, is not a game's result.
examples:
  match:
    - { set: { /header/Result: 2-1 }, expect: { at: /header/Result } }
    - set: { /header/Result: 1-1 }
      expect: { at: /header/Result, message: '"1-1" is not a result for a game of 2 players' }
    - set: { /header/Result: "3" }
      expect: { at: /header/Result, message: '"3" is not a result for a game of 2 players' }
    - set: { /header/Result: 1-0-0 }
      expect: { at: /header/Result, message: '"1-0-0" is not a result for a game of 2 players' }
  no_match:
    - { set: { /header/Result: 1/2-1/2 } }
    - { set: { /header/Result: "2" } }
    - { set: { /header/Result: North } }
    - { set: { /header/Result: 0-0-1, /header/Player3: West } }
    - { set: { /header/Result: "*" } }
