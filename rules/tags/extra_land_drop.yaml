id: extra_land_drop
summary: Allows more than one land to be played in a turn. The amount is how many more.
match:
  - text:
      - '\bplay (up to )?(?<amount><number>) additional lands?'
      - '\bplay any number of (additional )?lands'
examples:
  match:
    - { type: Creature, text: 'You may play two additional lands on each of your turns.', amount: 2 }
  no_match:
    - { type: Artifact, text: 'You may play lands from your graveyard.' }
