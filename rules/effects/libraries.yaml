summary: Searching, looking through and shuffling a library.

wordings:
  deed:
    'shuffles? (your|their) (library|libraries)': nothing
    'shuffles? (your|their) graveyard into (your|their) library':
      { move: { what: { each: [object, { in: graveyard }, { of: actor }] }, to: library } }
    'shuffles? (your|their) hand and graveyard into (your|their) library':
      - move: { what: { each: [object, { in: hand }, { of: actor }] }, to: library }
      - move: { what: { each: [object, { in: graveyard }, { of: actor }] }, to: library }
    'puts? <number> cards? from (your|their) hand on (top|the bottom) of (your|their) library [in any order]':
      { move: { what: { chosen: { of: [object, { in: hand }, { of: actor }], count: $number } }, to: library } }
    'search your library for up to two <things>, reveal those cards, [and] put one <one=found_to> and the other <other=found_to>':
      - find: { what: { of: $things, up_to: true }, '+': $one }
      - find: { what: { of: $things, up_to: true }, '+': $other }
    'search your library for (a|an) <one=things> and (a|an) <other=things>, [reveal (them|those cards),] put them <found_to>':
      - find: { what: { of: $one }, '+': $found_to }
      - find: { what: { of: $other }, '+': $found_to }
    'reveals? the top [<number>] cards? of their library': { mention: unseen }
    "exiles? the top [<number>] cards? of each (player|opponent) 's library [face down]": { mention: unseen }
    "exiles? the top [<number>] cards? of <target> 's library [face down]": [{ mention: { target: $target } }, { mention: unseen }]
    'put <choice> from among them <found_to> [and <the_rest>]': { find: { what: $choice, '+': $found_to } }
    'reveal <choice> from among them and put (it|them|that card|those cards|the revealed cards) <found_to> [and <the_rest>]':
      { find: { what: $choice, '+': $found_to } }
    'put <how_many> [of (them|those cards)] into your hand [and <the_rest>]':
      { find: { what: { '+': $how_many, of: [object] }, to: hand } }
    'put <the_rest>': nothing
    'choose (a|an) <phrase> from it': { mention: unseen }

  the_rest:
    'the (rest|other) [back] on (top|the bottom) [of (your|that) library] [in (a random|any) order]': []
    'the (rest|other) into your graveyard': []

  qualifier:
    'at random': []

examples:
  match:
    - text: Search your library for a basic land card, put it onto the battlefield, then shuffle your library.
      type: Sorcery
      means:
        - spell:
            - all:
                - { find: { what: { count: 1, of: [{ is: basic }, { is: land }, object] }, to: battlefield } }
                - nothing
    - text: Target player shuffles their library.
      type: Sorcery
      means: [{ spell: [{ all: [{ by: [{ target: { of: [player] } }, [nothing]] }] }] }]
    - text: Shuffle your graveyard into your library.
      type: Sorcery
      means:
        - { spell: [{ all: [{ move: { what: { each: [object, { in: graveyard }, { of: actor }] }, to: library } }] }] }
    - text: Each player shuffles their hand and graveyard into their library, then draws five cards.
      type: Sorcery
      means:
        - spell:
            - all:
                - by:
                    - { each: [player] }
                    - - { move: { what: { each: [object, { in: hand }, { of: actor }] }, to: library } }
                      - { move: { what: { each: [object, { in: graveyard }, { of: actor }] }, to: library } }
                      - { draw: 5 }
    - text: Put two cards from your hand on top of your library in any order.
      type: Sorcery
      means:
        - spell:
            - all:
                - { move: { what: { chosen: { of: [object, { in: hand }, { of: actor }], count: 2 } }, to: library } }
    - text: Search your library for up to two Gate cards, reveal those cards, and put one onto the battlefield tapped and the other into your hand.
      type: Sorcery
      means:
        - spell:
            - all:
                - { find: { what: { of: [{ is: gate }, object], up_to: true }, to: battlefield, tapped: true } }
                - { find: { what: { of: [{ is: gate }, object], up_to: true }, to: hand } }
    - text: Search your library for an Island card and a Swamp card, put them into your hand, then shuffle.
      type: Sorcery
      means:
        - spell:
            - all:
                - { find: { what: { of: [{ is: island }, object] }, to: hand } }
                - { find: { what: { of: [{ is: swamp }, object] }, to: hand } }
                - nothing
    - text: Each opponent reveals the top card of their library.
      type: Sorcery
      means: [{ spell: [{ all: [{ by: [{ each: [player, { of: opponent }] }, [{ mention: unseen }]] }] }] }]
    - text: Exile the top two cards of each opponent's library.
      type: Sorcery
      means: [{ spell: [{ all: [{ mention: unseen }] }] }]
    - text: Exile the top two cards of target player's library.
      type: Sorcery
      means: [{ spell: [{ all: [{ mention: { target: { of: [player] } } }, { mention: unseen }] }] }]
    - text: Look at the top five cards of your library. Put up to two land cards from among them onto the battlefield tapped. Put the rest on top in any order.
      type: Sorcery
      means:
        - spell:
            - { all: [{ mention: unseen }] }
            - all:
                - find: { what: { count: 2, up_to: true, of: [{ is: land }, object] }, to: battlefield, tapped: true }
            - { all: [nothing] }
    - text: Look at the top three cards of your library. You may reveal up to two Elf cards from among them and put them into your hand.
      type: Sorcery
      means:
        - spell:
            - { all: [{ mention: unseen }] }
            - all:
                - may: { does: [{ find: { what: { count: 2, up_to: true, of: [{ is: elf }, object] }, to: hand } }] }
    - text: Look at the top two cards of your library. Put one into your hand and the other into your graveyard.
      type: Sorcery
      means:
        - spell: [{ all: [{ mention: unseen }] }, { all: [{ find: { what: { count: 1, of: [object] }, to: hand } }] }]
    - text: Target opponent reveals their hand. You may choose an artifact card from it.
      type: Sorcery
      means:
        - spell:
            - { all: [{ by: [{ target: { of: [player, { of: opponent }] } }, [{ mention: unseen }]] }] }
            - { all: [{ may: { does: [{ mention: unseen }] } }] }
    - text: Return a land card at random from your graveyard to your hand.
      type: Sorcery
      means:
        - spell:
            - all:
                - move:
                    what: { chosen: { count: 1, of: [{ is: land }, object, { in: graveyard }, { of: you }] } }
                    to: hand
