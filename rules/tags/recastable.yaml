id: recastable
summary: Can be used from the graveyard.
match:
  - keywords: [flashback, escape, unearth, jump-start, retrace, aftermath, embalm, eternalize, disturb, encore, scavenge, dredge, harmonize, recover]
  - text:
      - '(cast|play) ~ from your graveyard'
      - 'return ~ from your graveyard'
      - 'exile ~ from your graveyard[^.:]*:'
      - '~ is in your graveyard[^.]*return (it|~)'
examples:
  match:
    - { type: Sorcery, text: "Draw a card.\nFlashback—Sacrifice a land." }
  no_match:
    - { type: Creature, text: 'Target instant card in your graveyard gains flashback until end of turn.' }
