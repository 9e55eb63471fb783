id: hearthbreaker-repeated-keep
severity: warning
summary: A player keeps the same card twice.
on: [kept_card]
when: fact.earlier != ()
message: card ${fact.stated} is kept twice
related:
  - { at: fact.earlier, label: first here }
docs: |
  One of the two was most likely meant to be another card.
examples:
  match:
    - { set: { /header/keep/0: [0, 1, 1] }, expect: { at: /header/keep/0/2 } }
  no_match:
    - { set: { /header/keep: [[0, 1], [0, 1]] } }
