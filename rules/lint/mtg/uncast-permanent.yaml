id: uncast-permanent
severity: warning
summary: A card goes from a hand to the battlefield, with nothing to put it there.
about: play
on: [uncast_permanent]
message: ${fact.card} goes from the hand to the battlefield, but it is not cast, and no effect puts it there
help: add its CAST
docs: |
  In a log that records no casts at all, the rule fires only if the card costs well over the mana that its owner has.
examples:
  match:
    - board: { P1: { hand: { c1: Giant } } }
      events:
        - MOVE: { obj: c1, from: "P1:hand", to: battlefield }
      expect: { message: "it is not cast" }
  no_match:
    - board: { P1: { hand: { c1: Giant }, battlefield: [5x Mountain] } }
      events:
        - MOVE: { obj: c1, from: "P1:hand", to: battlefield }
