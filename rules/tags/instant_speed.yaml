id: instant_speed
summary: Can be cast on another player's turn.
match:
  - any_tags: [instant, flash]
examples:
  match:
    - { type: Instant, text: 'Draw a card.' }
    - { type: Creature, text: 'Flash' }
  no_match:
    - { type: Sorcery, text: 'Draw a card.' }
