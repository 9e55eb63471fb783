id: life_gain
summary: Gains its controller life. The amount is how much at once.
match:
  - text:
      - '(\byou (may )?|target player |\band |each player )gains? (?<amount>\d+|x|that much) life'
      - '\byou (may )?gain life equal'
  - any_tags: lifelink
  - keywords: extort
    amount: 1
examples:
  match:
    - { type: Instant, text: 'You gain 5 life.', amount: 5 }
  no_match:
    - { type: Enchantment, text: 'Whenever you gain life, scry 1.' }
