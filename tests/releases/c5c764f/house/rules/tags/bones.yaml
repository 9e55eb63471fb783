id: bones
summary: Brings itself back.
match:
  - text: 'return ~ from your graveyard'
examples:
  match:
    - { name: Ghoul, type: Creature, text: '{B}: Return Ghoul from your graveyard to your hand.' }
  no_match:
    - { type: Instant, text: 'Draw a card.' }
