id: foreign-mana
severity: warning
summary: Another player's land is tapped to pay for a spell or ability.
about: play
on: [sources_lacking]
when: fact.name == "foreign"
message: ${fact.card} is paid for with ${fact.other}, which is ${fact.other.controller.id}'s
help: correct the id of what is tapped
docs: |
  The player's own taps fall short of the cost, and a source that another player controls is tapped with them.
examples:
  match:
    - board: { P1: { hand: { c1: Spark } }, P2: { battlefield: { c2: Mountain } } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - TAP: { obj: c2, tapped: true }
      expect: { message: "Mountain (c2), which is P2's" }
  no_match:
    - board: { P1: { hand: { c1: Spark }, battlefield: { c2: Mountain } } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - TAP: { obj: c2, tapped: true }
