id: spells_enabler
summary: An instant or sorcery, or something that recasts or copies them.
match:
  - any_tags: [instant, sorcery]
  - text: 'copy target instant|instant (or|and|and/or) sorcery cards? (from|in) your graveyard (to your hand|gains|has)'
examples:
  match:
    - { type: Instant, text: 'Draw a card.' }
  no_match:
    - { type: Creature, text: 'Prowess' }
