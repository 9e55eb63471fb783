id: tutor
summary: Searches the library for a card other than a land.
match:
  - text: 'search(es)? your (library|graveyard, hand,? and(/or)? library)[^.]*? for [^.]*?\bcards?\b( named)?'
    except: '\b<land_word> cards?|named$'
  - keywords: [transmute, transfigure]
examples:
  match:
    - { type: Sorcery, text: 'Search your library for an artifact card, put it into your hand, then shuffle.' }
  no_match:
    - { type: Sorcery, text: 'Search your library for a basic land card, put it into your hand, then shuffle.' }
