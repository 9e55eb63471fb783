id: spell-on-battlefield
severity: warning
summary: An instant or a sorcery goes to the battlefield.
about: play
on: [spell_on_battlefield]
message: ${fact.card} goes to the battlefield, but it is ${if fact.card.has_type("instant") { "an instant" } else { "a sorcery" }}
help: move it to its owner's graveyard
docs: |
  One that is put there from anywhere but the stack may be face down, and passes.
examples:
  match:
    - board: { P1: { hand: { c1: Study } } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - MOVE: { obj: c1, from: stack, to: battlefield }
      expect: { message: "it is a sorcery" }
  no_match:
    - board: { P1: { hand: { c1: Study } } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - MOVE: { obj: c1, from: stack, to: "P1:graveyard" }
