summary: Choices, chance, and sentences that depend on the one before.

wordings:
  sentences:
    'create <number> <token>. if <condition>, create <more=number> of those tokens instead [. [<sentences>]]':
      [{ tokens: [$number, $token] }, { instead: [$condition, [{ tokens: [$more, $token] }]] }, $sentences]
    '<subject> gains flashback until end of turn. the flashback cost is equal to (its|that card ''s) mana cost [. [<sentences>]]':
      - change:
          of: $subject
          changes: [{ gain: [{ keyword: flashback }, { casting: { instead: { from: graveyard } } }] }]
          until: end_of_turn
      - $sentences

  sentence:
    'then [,] <sentence>': $sentence
    '(do this only once each turn|this ability triggers only once)': nothing
    "x can't be 0": nothing
    'when (it|that <card_type>) dies this turn, <plain_sentence>': { later: [$plain_sentence] }
    'whenever (you attack|you cast (a|an) <phrase>|(a|an|one or more) <phrase> [you control] <happening>) this turn, <plain_sentence>':
      { later: [$plain_sentence] }

  replacement:
    '<plain_sentence> if <one_condition> instead': { only_if: [$one_condition, [$plain_sentence]] }

  deed:
    'choose (a color|a creature type|a basic land type|a card type|a [nonland] card name|a number)': nothing
    'flips? a coin': nothing

  optional:
    '<one=payment> or <other=payment>': { may: { cost: [{ do: [{ modes: { least: 1, most: 1, of: [$one, $other] } }] }] } }

  clause:
    '<subject> gains? your choice of <offered> until end of turn':
      [{ mention: $subject }, { modes: { least: 1, most: 1, of: $offered } }]

  offered:
    '<keyword> [(, or|or|,) <offered>]': [{ change: { of: it, changes: [{ gain: $keyword }], until: end_of_turn } }, $offered]

  cost:
    'reveal (a|an) <phrase> in your hand': { do: [] }

examples:
  match:
    - text: Create a 2/2 green Bear creature token. If this spell was kicked, create three of those tokens instead.
      type: Sorcery
      means:
        - spell:
            - { tokens: [1, { is: [G, bear, creature], size: [2, 2] }] }
            - { instead: [kicked, [{ tokens: [3, { is: [G, bear, creature], size: [2, 2] }] }]] }
    - text: Target sorcery card in your graveyard gains flashback until end of turn. The flashback cost is equal to its mana cost.
      type: Sorcery
      means:
        - spell:
            - change:
                of: { target: { of: [{ is: sorcery }, object, { in: graveyard }, { of: you }] } }
                changes: [{ gain: [{ keyword: flashback }, { casting: { instead: { from: graveyard } } }] }]
                until: end_of_turn
    - text: Draw three cards. Then discard a card unless you control a Wizard.
      type: Sorcery
      means:
        - spell:
            - { all: [{ draw: 3 }] }
            - { if: [{ not: { at_least: [{ count: [{ is: wizard }, { of: you }] }, 1] } }, [{ discard: 1 }]] }
    - text: Whenever you gain life, you may draw a card. Do this only once each turn.
      means: [{ triggered: { on: [[gains_life, you]], does: [{ all: [{ may: { does: [{ draw: 1 }] } }] }, nothing] } }]
    - text: You gain X life. X can't be 0.
      type: Sorcery
      means: [{ spell: [{ all: [{ life: x }] }, nothing] }]
    - text: Tap target creature. When that creature dies this turn, you gain 2 life.
      type: Sorcery
      means: [{ spell: [{ all: [{ tap: { target: { of: [{ is: creature }] } } }] }, { later: [{ life: 2 }] }] }]
    - text: Whenever a creature you control dies this turn, draw a card.
      type: Sorcery
      means: [{ spell: [{ later: [{ draw: 1 }] }] }]
    - text: Tap target creature. Destroy that creature if it has flying instead if you control a Forest.
      type: Sorcery
      means:
        - spell:
            - { all: [{ tap: { target: { of: [{ is: creature }] } } }] }
            - instead:
                - { at_least: [{ count: [{ is: forest }, { of: you }] }, 1] }
                - [{ only_if: [{ fits: [it, [{ with: flying }]] }, [{ destroy: that }]] }]
    - text: Choose a color. Flip a coin.
      type: Sorcery
      means: [{ spell: [{ all: [nothing] }, { all: [nothing] }] }]
    - text: When ~ enters, you may sacrifice a land or discard a card. If you do, you gain 4 life.
      means:
        - triggered:
            on: [[enters, this]]
            does:
              - all:
                  - may:
                      cost:
                        - do:
                            - modes:
                                least: 1
                                most: 1
                                of:
                                  - { sacrifice: { chosen: { count: 1, of: [{ is: land }, { of: actor }] } } }
                                  - { discard: 1 }
              - { if: [did, [{ life: 4 }]] }
    - text: '{1}: ~ gains your choice of reach or haste until end of turn.'
      means:
        - activated:
            cost: [{ mana: '{1}' }]
            does:
              - all:
                  - { mention: this }
                  - modes:
                      least: 1
                      most: 1
                      of:
                        - { change: { of: it, changes: [{ gain: [{ keyword: reach }] }], until: end_of_turn } }
                        - { change: { of: it, changes: [{ gain: [{ keyword: haste }] }], until: end_of_turn } }
    - text: Morph—Reveal a red card in your hand.
      means: [{ keyword: morph }, { casting: { face_down: { cost: [{ mana: '{3}' }], turn_up: [{ do: [] }] } } }]
