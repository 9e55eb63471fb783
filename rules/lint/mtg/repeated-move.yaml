id: repeated-move
severity: note
summary: A MOVE repeats the move that a DRAW carries.
on: [repeated_move]
once: true
when: fact.name == "DRAW"
message: this MOVE of ${fact.card.id} repeats a DRAW
at: /type
related:
  - { at: 'fact.earlier.at("/type")', label: already moves it }
help: a DRAW carries its own move, so the exporter can leave this out
docs: |
  manalint applies the move once, but a reader that applies both will count the card twice. Reported once a file.
examples:
  match:
    - events:
        - DRAW: { obj: c1, card_name: Bear, from: "P1:library", to: "P1:hand" }
        - MOVE: { obj: c1, from: "P1:library", to: "P1:hand" }
      expect: { at: /events/1/type, message: this MOVE of c1 repeats a DRAW }
  no_match:
    - events: [{ DRAW: { obj: c1, card_name: Bear, from: "P1:library", to: "P1:hand" } }]
