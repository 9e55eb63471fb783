id: lifegain_enabler
summary: Gains life.
match:
  - tags: life_gain
  - text: '(have|has|gains?) [^.]*lifelink|create [^.]*food token'
examples:
  match:
    - { type: Creature, text: 'Lifelink' }
  no_match:
    - { type: Enchantment, text: 'Whenever you gain life, scry 1.' }
