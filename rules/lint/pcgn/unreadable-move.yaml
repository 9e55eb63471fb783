id: pcgn-unreadable-move
severity: error
summary: A move is in none of the forms that PCGN or a sheet has.
on: [unreadable_move]
message: ${if fact.repair != () { "`" + fact.name + "` is not a word of the notation" } else { "this move cannot be read" }}
label: expected ${fact.expected}
help: >-
  ${if fact.repair != () { "did you mean " + fact.expected + "?" }
  else if replay.format == "pcgn" { "write source>card>destination, activate>card, 1, trigger>card, 1, turn>next or phase>name" }
  else { "start with land, cast, draw, attack, block, life, dies, exile, discard, token, mulligan, concede or next; a comment starts with #" }}
fix:
  when: fact.repair != ()
  edits: fact.repair
docs: |
  A misspelt word is read as the one that it resembles. A move that cannot be read at all is skipped, and may then excuse
  one later move that does not fit.
examples:
  match:
    - set: { /game: [{ player: "1", move: "hand>Plains" }] }
      expect: { at: /game/0/move, message: this move cannot be read }
    - set: { /game: [{ player: "1", move: "hand>>battlefield" }] }
      expect: { at: /game/0/move, message: this move cannot be read }
    - set: { /game: [{ player: "1", move: "turn>back" }] }
      expect: { at: /game/0/move, message: this move cannot be read }
    - set: { /game: [{ player: "1", move: "activate>Plains>hand" }] }
      expect: { at: /game/0/move, message: this move cannot be read }
    - set: { /game: [{ player: "1", move: "activte>Plains, 1" }] }
      expect: { at: /game/0/move, message: "`activte` is not a word of the notation", fixed: "activate>Plains" }
    - text: "land Forest\nlnad Forest"
      expect: { at: /game/1/move, message: "`lnad` is not a word of the notation", fixed: "land Forest\nland Forest" }
    - { text: "land Forest\ncast Bear\nlife lots", expect: { at: /game/2/move, message: this move cannot be read } }
  no_match:
    - set:
        /game:
          - { player: "1", move: "hand > Plains > battlefield" }
          - { player: "1", move: "phase>next" }
          - { player: "1", move: "turn>next" }
    - { text: "LAND forest\nCasts Bear" }
