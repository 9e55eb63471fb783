id: malformed-id
severity: warning
summary: An id is not a letter and a number, such as `c42`.
on: [malformed_id]
message: '"${fact.name}" is not in the form of an id'
help: cards are c1, c2 and so on, tokens t1, stack items s1, and players P1
docs: |
  manalint follows the object all the same, but other readers tell cards, tokens and players apart by the first letter.
  Each id is reported where it first appears.
examples:
  match:
    - board: { P1: { hand: { card-7: Bear } } }
      expect: { at: "/initial_state/zones/P1:hand/0", message: '"card-7" is not in the form of an id', count: 1 }
  no_match:
    - board: { P1: { hand: { c7: Bear } } }
