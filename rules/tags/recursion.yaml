id: recursion
summary: Brings other cards back from a graveyard.
match:
  - text:
      - '\b(return|put)s? [^.]*\bcards? [^.]*(from|in) (your|a|their|all|any|an opponent''s) graveyards? [^.]*(hands?\b|battlefield|top of your library)'
      - '\breturn to (your hand|the battlefield) [^.]*graveyard'
      - '\bcards? in (your|a) graveyard[^"]*\. [^"]*\breturn [^.]*to (the battlefield|your hand)'
      - 'may (cast|play) [^.~]*from your graveyard'
      - 'in your graveyard (has|have|gains?) (flashback|escape|unearth|retrace)'
      - '\bdies, [^.]*return (that card|it) to (the battlefield|its owner''s hand|your hand)'
      - 'return enchanted creature card to the battlefield'
    without: 'when ~ dies, [^.]*return it'
  - keywords: soulshift
examples:
  match:
    - { type: Sorcery, text: 'Return target creature card from your graveyard to the battlefield.' }
  no_match:
    - { type: Instant, text: "Return target creature to its owner's hand." }
