id: haste_enabler
summary: Gives haste to its controller's other creatures.
match:
  - text: '(<team>|target creature|equipped creature|enchanted creature|^all [a-z]+s)[^.]* (have|has|gains?) [^."]*haste'
    without: 'gain control|~ (has|gains) haste'
examples:
  match:
    - { type: Enchantment, text: 'Creatures you control have haste.' }
  no_match:
    - { type: Creature, text: 'Haste' }
