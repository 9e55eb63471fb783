summary: What instants and sorceries do.

examples:
  match:
    - text: '~ deals 3 damage to any target.'
      type: Sorcery
      means:
        - spell:
            - all:
                - from:
                    - this
                    - - damage:
                          from: source
                          to:
                            target: { of: [{ any: [player, { is: creature }, { is: planeswalker }, { is: battle }] }] }
                          amount: 3
    - text: '~ deals 2 damage to each creature without flying.'
      type: Sorcery
      means:
        - spell:
            - all:
                - from:
                    - this
                    - - damage: { from: source, to: { each: [{ is: creature }, { not: { with: flying } }] }, amount: 2 }
    - text: '~ deals 4 damage divided as you choose among one or two targets.'
      type: Sorcery
      means:
        - spell:
            - all:
                - damage:
                    from: this
                    to:
                      target:
                        count: 2
                        up_to: true
                        of: [{ any: [player, { is: creature }, { is: planeswalker }, { is: battle }] }]
                    amount: 4
                    divided: true
    - text: '~ deals 2 damage to target creature. If this spell was kicked, it deals 5 damage instead.'
      type: Sorcery
      means:
        - spell:
            - all:
                - from: [this, [{ damage: { from: source, to: { target: { of: [{ is: creature }] } }, amount: 2 } }]]
            - { instead: [kicked, [{ damage: { from: this, to: aimed_at, amount: 5 } }]] }
    - text: Destroy target nonblack creature. Its controller loses 2 life.
      type: Sorcery
      means:
        - spell:
            - { all: [{ destroy: { target: { of: [{ not: { is: B } }, { is: creature }] } } }] }
            - { all: [{ by: [{ controller_of: that }, [{ life: { minus: 2 } }]] }] }
    - text: Exile target artifact or enchantment.
      type: Sorcery
      means:
        - spell:
            - all:
                - { move: { what: { target: { of: [{ any: [{ is: artifact }, { is: enchantment }] }] } }, to: exile } }
    - text: Return target nonland permanent to its owner's hand.
      type: Sorcery
      means:
        - spell:
            - { all: [{ move: { what: { target: { of: [{ not: { is: land } }, { is: permanent }] } }, to: hand } }] }
    - text: Return target creature card from your graveyard to the battlefield.
      type: Sorcery
      means:
        - spell:
            - all:
                - move:
                    what: { target: { of: [{ is: creature }, object, { in: graveyard }, { of: you }] } }
                    to: battlefield
    - text: Counter target spell unless its controller pays {2}.
      type: Sorcery
      means:
        - spell:
            - unless:
                player: { controller_of: that }
                pays: [{ mana: '{2}' }]
                does: [{ counter: { target: { of: [{ in: stack }] } } }]
    - text: Draw two cards, then discard a card.
      type: Sorcery
      means: [{ spell: [{ all: [{ draw: 2 }, { discard: 1 }] }] }]
    - text: Each opponent loses 2 life and you gain 2 life.
      type: Sorcery
      means:
        - { spell: [{ all: [{ by: [{ each: [player, { of: opponent }] }, [{ life: { minus: 2 } }]] }, { life: 2 }] }] }
    - text: Target player sacrifices a creature.
      type: Sorcery
      means:
        - spell:
            - all:
                - by:
                    - { target: { of: [player] } }
                    - [{ sacrifice: { chosen: { count: 1, of: [{ is: creature }, { of: actor }] } } }]
    - text: Create two 1/1 blue Bird creature tokens with flying.
      type: Sorcery
      means: [{ spell: [{ all: [{ tokens: [2, { is: [U, bird, creature], size: [1, 1], text: [flying] }] }] }] }]
    - text: Put a +1/+1 counter on each creature you control.
      type: Sorcery
      means:
        - { spell: [{ all: [{ counters: { on: { each: [{ is: creature }, { of: you }] }, kind: +1/+1, count: 1 } }] }] }
    - text: Tap up to two target creatures.
      type: Sorcery
      means: [{ spell: [{ all: [{ tap: { target: { count: 2, up_to: true, of: [{ is: creature }] } } }] }] }]
    - text: Target creature you control fights target creature you don't control.
      type: Sorcery
      means:
        - spell:
            - all:
                - fight:
                    - { target: { of: [{ is: creature }, { of: you }] } }
                    - { target: { of: [{ is: creature }, { of: opponent }] } }
    - text: "Choose one —\n• Destroy target artifact.\n• You gain 4 life."
      type: Sorcery
      means:
        - spell:
            - modes:
                least: 1
                most: 1
                of:
                  - { all: [{ all: [{ destroy: { target: { of: [{ is: artifact }] } } }] }] }
                  - { all: [{ all: [{ life: 4 }] }] }
    - text: Take an extra turn after this one.
      type: Sorcery
      means: [{ spell: [{ all: [{ change: { of: actor, changes: [{ mark: extra_turn }], until: its_next_turn } }] }] }]
