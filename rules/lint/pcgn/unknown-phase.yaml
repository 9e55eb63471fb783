id: pcgn-unknown-phase
severity: error
summary: A move names a phase that the game does not have.
on: [unknown_phase]
message: there is no phase "${fact.name}"
help: ${if fact.expected != () { "did you mean " + fact.expected + "?" } else { "use one of " + show(fact.options) }}
fix:
  when: fact.repair != ()
  edits: fact.repair
docs: |
  Each phase's names are in `rules/games/pcgn.yaml`, which a pack can replace.
  Spaces, and the word "phase" or "step", do not count.
examples:
  match:
    - set: { /game: [{ player: "1", move: "phase>combta" }] }
      expect: { at: /game/0/move, message: 'there is no phase "combta"', fixed: ">combat" }
    - set: { /game: [{ player: "1", move: "phase>lunch" }] }
      expect: { at: /game/0/move, message: 'there is no phase "lunch"' }
  no_match:
    - set:
        /game:
          - { player: "1", move: "phase>next" }
          - { player: "1", move: "phase>declare attackers step" }
          - { player: "1", move: "phase>main" }
