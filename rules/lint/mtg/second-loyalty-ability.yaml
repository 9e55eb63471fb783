id: second-loyalty-ability
severity: warning
summary: A planeswalker uses two loyalty abilities in one turn.
about: play
on: [second_loyalty_ability]
message: ${fact.card} uses a second loyalty ability in this turn
related:
  - { at: fact.earlier, label: the first }
help: correct the id, or the turn
docs: |
  A planeswalker that has left and come back is a new one.
examples:
  match:
    - board: { P1: { battlefield: { c1: Marshal } } }
      events:
        - { a: P1, ACTIVATE: { card: c1, ability: "+1" } }
        - { a: P1, ACTIVATE: { card: c1, ability: "+1" } }
      expect: { message: "Marshal (c1) uses a second" }
  no_match:
    - board: { P1: { battlefield: { c1: Marshal, c2: Marshal } } }
      events:
        - { a: P1, ACTIVATE: { card: c1, ability: "+1" } }
        - { a: P1, ACTIVATE: { card: c2, ability: "+1" } }
