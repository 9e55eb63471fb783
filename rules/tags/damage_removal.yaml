id: damage_removal
summary: Deals damage to a creature. The amount is the damage.
match:
  - text:
      - '\bdeals? (?<amount>\d+|x|that much) damage (to (any (other )?target|(each of )?(up to [a-z]+ |another |two )?(other )?target ([a-z,-]+ ){0,4}creature)|divided)'
      - '\bdeals? damage (equal to [^.]*)?to (any (other )?target|(up to [a-z]+ |another )?target ([a-z,-]+ ){0,4}creature)'
    without: 'damage to target creature you control'
examples:
  match:
    - { type: Instant, text: '~ deals 4 damage to target attacking creature.', amount: 4 }
  no_match:
    - { type: Sorcery, text: '~ deals 4 damage to target player or planeswalker.' }
