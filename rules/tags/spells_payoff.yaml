id: spells_payoff
summary: Rewards casting instants and sorceries.
match:
  - any_tags: [prowess, storm]
  - text:
      - 'whenever you cast (or copy )?(an instant|a noncreature|a sorcery|your (first|second) (instant|spell|noncreature))'
      - 'instant and sorcery spells you (cast|control)'
      - '(for each|number of) instant (and|or|and/or) sorcery'
examples:
  match:
    - { type: Creature, text: 'Whenever you cast an instant or sorcery spell, scry 1.' }
  no_match:
    - { type: Instant, text: 'Counter target instant or sorcery spell.' }
