id: repeatable_burn
summary: A permanent that hurts a player again and again. The amount is how much each time.
match:
  - text:
      - '\bdeals? (?<amount>\d+|x|that much) damage to <player_target>'
      - '\bdeals? damage (equal to [^.]*)?to (any (other )?target|(target|each) (player|opponent))'
      - '<player_target> ([^.,]* and )?loses (?<amount>\d+|x|that much|half their) life'
      - '<player_target> loses life equal'
    with: <repeatable>
    without: <one_shot>
    not_types: [instant, sorcery]
  - keywords: extort
    amount: 1
examples:
  match:
    - { type: Creature, text: '{T}: This creature deals 1 damage to any target.', amount: 1 }
  no_match:
    - { type: Artifact, text: '{1}, Sacrifice this artifact: It deals 2 damage to any target.' }
