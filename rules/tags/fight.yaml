id: fight
summary: Makes creatures fight.
match:
  - text: '\bfights? (target|another|up to|each other|that|a different|the)'
examples:
  match:
    - { type: Sorcery, text: "Target creature you control fights target creature you don't control." }
  no_match:
    - { type: Creature, text: 'Whenever a creature you control fights, draw a card.' }
