id: reach_burn
summary: Damage or life loss that can hit a player. The amount is how much at once.
match:
  - text:
      - '\bdeals? (?<amount>\d+|x|that much) damage to <player_target>'
      - '\band (?<amount>\d+|x) damage to <player_target>'
      - '\bdeals? damage (equal to [^.]*)?to <player_target>'
    without: 'would deal damage|(when|whenever) [^,]*deals? damage to'
  - text:
      - '\bdeals? (?<amount>\d+|x) damage divided [^.]*\btargets'
      - '<player_target> ([^.,]* and )?loses (?<amount>\d+|x|that much|half their) life'
      - '<player_target> loses life equal'
  - keywords: extort
    amount: 1
examples:
  match:
    - { type: Instant, text: '~ deals 4 damage to any target.', amount: 4 }
    - { type: Sorcery, text: 'Each opponent loses 2 life.', amount: 2 }
    - { type: Sorcery, text: '~ deals 2 damage to each blue creature and each player.', amount: 2 }
    - { type: Enchantment, text: 'Whenever an opponent scries, ~ deals 2 damage to them.', amount: 2 }
  no_match:
    - { type: Instant, text: '~ deals 4 damage to target creature.' }
    - { type: Sorcery, text: 'You lose 2 life.' }
    - { type: Creature, text: 'Whenever this creature deals damage to the player with the most life, scry 1.' }
