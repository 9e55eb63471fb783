id: nothing-tapped
severity: warning
summary: Nothing is tapped for a spell or ability that costs mana.
about: play
on: [sources_lacking]
when: fact.name == "none"
message: ${fact.card} costs ${cost_in_words(fact)}, but nothing that makes mana is tapped for it
help: add a TAP for each source of mana
docs: |
  It runs only on a log that records taps. They may come before the play or after it, within one step.
examples:
  match:
    - board: { P1: { hand: { c1: Spark, c4: Bear }, battlefield: { c2: Mountain, c3: Forest } } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - TAP: { obj: c2, tapped: true }
        - { a: P1, CAST: { card: c4 } }
      expect: { message: "Bear (c4) costs {1}{G}, but nothing" }
  no_match:
    - board: { P1: { hand: { c1: Spark }, battlefield: { c2: Mountain } } }
      events:
        - TAP: { obj: c2, tapped: true }
        - { a: P1, CAST: { card: c1 } }
