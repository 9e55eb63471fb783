id: hearthbreaker-first-random
severity: error
summary: The first random number does not choose a player.
on: [opening_random]
when: fact.stated > 1
message: the first random number says which deck goes first, but it is ${fact.stated}
label: expected 0 or 1
docs: |
  0 is the first deck and 1 the second. An empty list makes every random number 0.
examples:
  match:
    - { set: { /header/random: [2, 0, 0, 0, 0, 0, 0, 0] }, expect: { at: /header/random/0 } }
  no_match:
    - { set: { /header/random: [1, 29, 4, 0, 7, 7, 12, 3] } }
    - { set: { /header/random: [] } }
