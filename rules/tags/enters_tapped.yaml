id: enters_tapped
summary: Always enters tapped.
match:
  - text: '^~ enters tapped(\.| with| and)'
    face_up: true
  # Until hideaway took a number, entering tapped was part of it.
  - text: '^hideaway$'
examples:
  match:
    - { name: 'Mossy Gate', type: Land, text: 'Mossy Gate enters the battlefield tapped.' }
  no_match:
    - { type: Land, text: 'This land enters tapped unless you control a Forest.' }
