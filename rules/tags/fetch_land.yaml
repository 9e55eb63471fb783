id: fetch_land
summary: A land that trades itself for another from the library.
match:
  - text: 'sacrifice (~|it)[^"]*search your library for [^.]*\b<land_word>\b[^.]*onto the battlefield'
    types: land
examples:
  match:
    - type: Land
      text: '{T}, Sacrifice this land: Search your library for a Cave or Swamp card, put it onto the battlefield, then shuffle.'
  no_match:
    - { type: Sorcery, text: 'Search your library for a land card, put it onto the battlefield, then shuffle.' }
