id: cost_reducer
summary: Makes other spells cheaper. The amount is the generic mana saved.
match:
  - text:
      - '\bspells? [^.]*costs? \{(?<amount>\d+|[a-z])\}[^. ]* less'
      - 'spells you cast [^.]*have (affinity|convoke|improvise|delve)'
    not_types: [instant, sorcery]
examples:
  match:
    - { type: Creature, text: 'Dragon spells you cast cost {2} less to cast.', amount: 2 }
  no_match:
    - { type: Creature, text: 'This spell costs {1} less to cast for each Elf you control.' }
