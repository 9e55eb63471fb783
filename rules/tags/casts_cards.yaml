id: casts_cards
summary: Might cast or play a card during a resolution or at an odd time. Generous, so that lint rules can stay silent.
match:
  - text:
      - '\b(cascade|suspend|rebound|madness|miracle|hideaway|ripple|cipher|discover|epic|paradigm|mayhem|prepared)\b'
      - '\b(may|can) ([^.]* )?(cast|play)\b|without paying (its|their|that)'
      - '(^|[.,:] |• |then |player )(casts?|plays?) (it|that|the|them|a copy|those|any|target)\b'
  - types: [siege]
examples:
  match:
    - { type: Sorcery, text: 'Cascade' }
    - { type: Creature, text: 'When this creature attacks, you may cast a spell from your hand.' }
  no_match:
    - { type: Creature, text: 'Whenever you cast a spell, scry 1.' }
