id: graveyard_enabler
summary: Fills its controller's graveyard.
match:
  - text:
      - '(^|[.,:] |• |\byou |\bmay |\bthen |each player )mills? [a-z]+ cards?|\bsurveil (\d|x)'
      - '\b(top [a-z ]*cards? of your library|the rest|that card|them) into your graveyard'
      - 'each player puts the top [a-z ]*cards? of their library into their graveyard'
  - keywords: dredge
  - tags: discard_enabler
examples:
  match:
    - { type: Creature, text: 'When this creature enters, mill three cards.' }
  no_match:
    - { type: Sorcery, text: 'Target opponent mills three cards.' }
