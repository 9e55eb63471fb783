id: may_enter_tapped
summary: Enters tapped under a condition.
match:
  - text:
      - '^~ enters tapped (unless|if)'
      - '^(as ~ enters|if )[^"]*, (~|it) enters tapped'
    face_up: true
examples:
  match:
    - { type: Land, text: "As this land enters, you may pay 3 life. If you don't, it enters tapped." }
  no_match:
    - { type: Land, text: 'This land enters tapped.' }
