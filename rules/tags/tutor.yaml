id: tutor
summary: Searches the library for a card other than a land.
match:
  - text: '(search your|(players?|each of them) (may )?search(es)? their) (library|graveyard, hand,? and(/or)? library)[^.]*? for [^.]*?\bcards?\b( named)?'
    except: '\b<land_word> cards?|basic land|named$'
  - keywords: [transmute, transfigure]
examples:
  match:
    - { type: Sorcery, text: 'Search your library for an artifact card, put it into your hand, then shuffle.' }
    - { type: Sorcery, text: 'Target player searches their library for a card, then shuffles and puts it on top.' }
  no_match:
    - { type: Sorcery, text: 'Search your library for a basic land card, put it into your hand, then shuffle.' }
