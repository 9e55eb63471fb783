id: doubler
summary: Multiplies tokens, counters, damage, mana, life or triggers.
match:
  - tags: token_doubler
  - text:
      - '\bwould [^.]*(twice|three times|double|triple) (that|as m)'
      - 'produces (twice|three times) as much'
      - 'triggers an additional time'
      - '\bdouble (the|target|its|~''s|that|each|your|all)'
examples:
  match:
    - { type: Enchantment, text: 'If a red source would deal damage, it deals double that damage instead.' }
  no_match:
    - { type: Creature, text: 'Double strike' }
