id: pcgn-unknown-player
severity: error
summary: A move is by a player who is not in the game.
on: [unknown_player]
message: ${if fact.expected == () { "there is no player \"" + fact.name + "\"" } else { "a move names its player by a digit alone" }}
label: expected ${fact.expected ?? "1 to " + replay.players.len}
fix:
  when: fact.expected != ()
  safe: true
  edits: fact.spot.replace(fact.expected)
docs: |
  The players are those of the header, and at least two. A sheet may also write `P2`, or a name from its header.
examples:
  match:
    - { set: { /game: [{ player: "3", move: "library>Plains>hand" }] }, expect: { at: /game/0/player } }
    - set: { /game: [{ player: P1, move: "turn>next" }] }
      expect: { at: /game/0/player, message: a move names its player by a digit alone, fixed: '"player": "1"' }
    - text: "[Player1 \"North\"]\nEast: land Forest"
      expect: { at: /game/0/player, message: 'there is no player "East"' }
  no_match:
    - { set: { /game: [{ player: "2", move: "library>Plains>hand" }] } }
    - { text: "[Player1 \"North\"]\nnorth: land Forest" }
