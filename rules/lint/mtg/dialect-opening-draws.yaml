id: dialect-opening-draws
severity: note
summary: A producer logs the draws of hands that `initial_state` already shows.
on: [dialect_quirk]
when: fact.name == "opening-draws"
message: ${fact.expected} logs the opening draws, though `initial_state` already shows the hands
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  Applied to that position, they would deal each hand twice. So the draws and returns to the library before turn 1 are
  skipped.
examples:
  match:
    - board: { P1: { hand: { c1: Bear, c2: Forest } } }
      events:
        - { t: T0.PREGAME, DRAW: { obj: c1, from: "P1:library", to: "P1:hand" } }
        - { t: T0.PREGAME, DRAW: { obj: c2, from: "P1:library", to: "P1:hand" } }
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
      expect: { at: /events/0/type, count: 1 }
  no_match:
    - events: [{ t: T0.PREGAME, DRAW: { obj: c1, from: "P1:library", to: "P1:hand" } }]
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
