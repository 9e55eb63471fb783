id: pcgn-phase-out-of-order
severity: warning
summary: A turn goes back to a phase that is over.
on: [earlier_phase]
message: the ${fact.stated} cannot follow the ${fact.expected}
related:
  - { at: fact.earlier, label: 'the ${fact.expected} began here' }
help: a `turn>next` may be missing
docs: |
  Main phases and combats may repeat. Programs differ in how many steps `phase>next` has, so only named phases are compared.
examples:
  match:
    - set: { /game: [{ player: "1", move: "phase>end" }, { player: "1", move: "phase>combat" }] }
      expect: { at: /game/1/move, message: the combat cannot follow the end step }
  no_match:
    - { set: { /game: [{ player: "1", move: "phase>main2" }, { player: "1", move: "phase>combat" }] } }
    - set:
        /game:
          - { player: "1", move: "phase>end" }
          - { player: "1", move: "turn>next" }
          - { player: "2", move: "phase>upkeep" }
