id: tutor_engine
summary: A permanent that tutors again and again.
match:
  - text: 'search your library'
    tags: tutor
    with: <repeatable>
    without: <one_shot>
    not_types: [instant, sorcery]
examples:
  match:
    - type: Creature
      text: '{3}, {T}: Search your library for a Crab card, put it onto the battlefield, then shuffle.'
  no_match:
    - type: Creature
      text: 'When this creature enters, search your library for a card, put it into your hand, then shuffle.'
