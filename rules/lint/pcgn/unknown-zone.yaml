id: pcgn-unknown-zone
severity: error
summary: A move names a zone that the game does not have.
on: [unknown_zone]
message: there is no zone "${fact.name}"
help: ${if fact.expected != () { "did you mean " + fact.expected + "?" } else { "use one of " + show(fact.options) }}
fix:
  when: fact.repair != ()
  edits: fact.repair
docs: |
  A game with other zones needs its own `rules/games/pcgn.yaml`, in a pack. `none` is outside the game.
examples:
  match:
    - set: { /game: [{ player: "1", move: "hand>Plains>batlefield" }] }
      expect: { at: /game/0/move, message: 'there is no zone "batlefield"', fixed: ">battlefield" }
    - set: { /game: [{ player: "1", move: "hand>Plains>moon" }] }
      expect: { at: /game/0/move, message: 'there is no zone "moon"' }
  no_match:
    - set:
        /game:
          - { player: "1", move: "hand>Plains>exile" }
          - { player: "1", move: "none>Soldier>battlefield" }
