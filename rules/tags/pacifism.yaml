id: pacifism
summary: An Aura that keeps a creature from attacking or blocking.
match:
  - text:
      - 'enchanted (creature|permanent) [^."]*can''t (attack or block|attack, block|attack\.|attack and)'
      - 'enchanted (creature|permanent|artifact) [^."]*doesn''t untap'
      - 'enchanted creature [^."]*has defender'
    without: 'gets \+[1-9]'
    types: aura
examples:
  match:
    - { type: Enchantment — Aura, text: "Enchant creature\nEnchanted creature can't attack or block." }
  no_match:
    - { type: Enchantment — Aura, text: "Enchant creature\nEnchanted creature gets +1/+1." }
