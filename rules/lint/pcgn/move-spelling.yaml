id: pcgn-move-spelling
severity: warning
summary: A zone, phase or keyword is not in its official lower-case form.
on: [move_spelling]
message: PCGN writes "${fact.name}" as "${fact.expected}"
fix: { safe: true, edits: fact.repair }
docs: |
  PCGN asks for a game's official names, in lower case. The other names that are understood are in `rules/games/pcgn.yaml`.
  A sheet may use them freely.
examples:
  match:
    - set: { /game: [{ player: "1", move: "Library>Plains>hand" }] }
      expect: { at: /game/0/move, message: 'PCGN writes "Library" as "library"', fixed: "library>Plains" }
    - set: { /game: [{ player: "1", move: "hand>Plains>play" }] }
      expect: { at: /game/0/move, message: 'PCGN writes "play" as "battlefield"', fixed: ">battlefield" }
    - set: { /game: [{ player: "1", move: "Turn>Next" }] }
      expect: { at: /game/0/move, message: 'PCGN writes "Next" as "next"' }
  no_match:
    - { set: { /game: [{ player: "1", move: "library>Plains>hand" }] } }
    - { text: "Hand>Plains>BF" }
