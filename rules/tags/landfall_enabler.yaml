id: landfall_enabler
summary: Makes more lands enter than the one a turn.
match:
  - any_tags: [fetch_land, extra_land_drop]
  - text:
      - 'search your library for [^.]*\b<land_word>\b[^.]*(\. put [^.]*)? onto the battlefield'
      - '\b(put|return) [^.]*\bland cards? [^.]*(onto|to) the battlefield'
      - "return a land you control to its owner's hand|play lands from your graveyard"
examples:
  match:
    - { type: Sorcery, text: 'You may put a land card from your hand onto the battlefield.' }
  no_match:
    - { type: Basic Land — Forest }
