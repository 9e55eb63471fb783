id: entered-untapped
severity: warning
summary: A permanent that must enter tapped is untapped.
about: play
on: [entered_untapped]
message: ${fact.card} enters untapped, but ${if fact.other == fact.card { "its text" } else { fact.other }} says that it enters tapped
help: add a TAP as it enters
docs: |
  A log that never untaps anything may leave this tap out too. There the rule fires only if the permanent is tapped
  later in the same turn.
examples:
  match:
    - cards: { Marsh: { type: Land, cost: "", text: "Marsh enters tapped.\n{T}: Add {B}." } }
      board: { P1: { hand: { c1: Marsh, c2: Smite Down }, battlefield: { c3: Swamp } } }
      events:
        - { a: P1, PLAY_LAND: { card: c1 } }
        - { a: P1, CAST: { card: c2 } }
        - TAP: { obj: c1, tapped: true }
        - TAP: { obj: c3, tapped: true }
      expect: { message: "its text says that it enters tapped" }
  no_match:
    - cards: { Marsh: { type: Land, cost: "", text: "Marsh enters tapped.\n{T}: Add {B}." } }
      board: { P1: { hand: { c1: Marsh } } }
      events:
        - { a: P1, PLAY_LAND: { card: c1 } }
        - TAP: { obj: c1, tapped: true }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
