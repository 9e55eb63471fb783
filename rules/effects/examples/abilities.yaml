summary: Activated and triggered abilities.

examples:
  match:
    - text: '{T}: Add {G} or {W}.'
      means: [{ activated: { cost: [tap], does: [{ all: [{ mana: { options: ['{g}', '{w}'] } }] }] } }]
    - text: '{2}{R}: ~ gets +2/+0 until end of turn. Activate only once each turn.'
      means:
        - activated:
            cost: [{ mana: '{2}{r}' }]
            does: [{ all: [{ change: { of: this, changes: [{ size: [2, 0] }], until: end_of_turn } }] }]
            limits: [once_a_turn]
    - text: '{1}, {T}, Sacrifice another creature: Draw a card.'
      means:
        - activated:
            cost:
              - { mana: '{1}' }
              - tap
              - { do: [{ sacrifice: { chosen: { of: [other, { is: creature }, { of: actor }] } } }] }
            does: [{ all: [{ draw: 1 }] }]
    - text: 'Pay 2 life: Regenerate ~.'
      means:
        - activated:
            cost: [{ do: [{ life: { minus: 2 } }] }]
            does: [{ all: [{ change: { of: this, changes: [{ mark: regenerates }], until: end_of_turn } }] }]
    - text: "+1: You gain 2 life.\n−3: Destroy target creature."
      type: Planeswalker
      means:
        - { activated: { cost: [{ loyalty: 1 }], does: [{ all: [{ life: 2 }] }] } }
        - activated:
            cost: [{ loyalty: { minus: 3 } }]
            does: [{ all: [{ destroy: { target: { of: [{ is: creature }] } } }] }]

    # Entering, attacking and dying.
    - text: When ~ enters, draw a card.
      means: [{ triggered: { on: [[enters, this]], does: [{ all: [{ draw: 1 }] }] } }]
    - text: Whenever another creature you control enters, you gain 1 life.
      means:
        - triggered:
            on: [[enters, { each: [other, { is: creature }, { of: you }] }]]
            does: [{ all: [{ life: 1 }] }]
    - text: Whenever ~ attacks, other attacking creatures get +1/+0 until end of turn.
      means:
        - triggered:
            on: [[attacks, this]]
            does:
              - all:
                  - change:
                      of: { each: [other, attacking, { is: creature }] }
                      changes: [{ size: [1, 0] }]
                      until: end_of_turn
    - text: Whenever ~ deals combat damage to a player, that player discards a card.
      means: [{ triggered: { on: [[hits_player, this]], does: [{ all: [{ by: [that_player, [{ discard: 1 }]] }] }] } }]
    - text: When ~ dies, create a 1/1 black Rat creature token.
      means:
        - triggered:
            on: [[dies, this]]
            does: [{ all: [{ tokens: [1, { is: [B, rat, creature], size: [1, 1] }] }] }]
    - text: Whenever ~ or another creature dies, target opponent loses 1 life.
      means:
        - triggered:
            on: [[dies, { both: [this, { each: [other, { is: creature }] }] }]]
            does: [{ all: [{ by: [{ target: { of: [player, { of: opponent }] } }, [{ life: { minus: 1 } }]] }] }]
    - text: At the beginning of your upkeep, if you control no other creatures, you may pay {1}. If you do, draw a card.
      means:
        - triggered:
            on: [[upkeep, you]]
            when: [{ at_most: [{ count: [other, { is: creature }, { of: you }] }, 0] }]
            does: [{ all: [{ may: { cost: [{ mana: '{1}' }] } }] }, { if: [did, [{ draw: 1 }]] }]
