id: token_doubler
summary: Multiplies the tokens that are created.
match:
  - text: '^if [^.]*(would create [^.]*tokens?|tokens? would be created)[^.]*(twice|three times|plus)'
examples:
  match:
    - { type: Enchantment, text: 'If you would create one or more tokens, create twice that many instead.' }
  no_match:
    - { type: Sorcery, text: 'Create two 1/1 blue Crab creature tokens.' }
