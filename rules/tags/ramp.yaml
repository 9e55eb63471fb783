id: ramp
summary: Puts its controller ahead on mana.
match:
  - { tags: mana_producer, not_types: land }
  - any_tags: [mana_engine, extra_land_drop]
  - text:
      - 'search your library for [^.]*\b<land_word>\b[^.]*(\. put [^.]*)? onto the battlefield'
      - '\bput [^.]*\bland cards? [^.]*onto the battlefield'
      - '\bcreate [^.]*(treasure|powerstone|gold|eldrazi (spawn|scion) creature) token'
      - '^enchanted (land|forest) has "\{t\}: add two'
    not_types: land
examples:
  match:
    - type: Sorcery
      text: 'Search your library for a Forest card, put it onto the battlefield tapped, then shuffle.'
    - { type: Creature, text: '{T}: Add {G}.' }
    - { type: Sorcery, text: 'Create a colorless Treasure artifact token with "{T}, Sacrifice this artifact: Add one mana of any color."' }
  no_match:
    - { type: Sorcery, text: 'Search your library for a land card, reveal it, put it into your hand, then shuffle.' }
    - { type: Land, text: '{T}: Add {G}.' }
