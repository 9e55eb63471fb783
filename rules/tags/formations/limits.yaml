id: works_once_a_turn
summary: An ability whose words allow one use a turn, where its effects do not say so.
match:
  - text: 'only once|for the first time each turn|your (first|second) '
examples:
  match:
    - { text: 'Whenever you gain life, draw a card. This ability triggers only once each turn.' }
  no_match:
    - { text: 'Whenever you gain life, draw a card.' }
