summary: What is done to a player, or to all that one player controls.

wordings:
  # A sweep of one player's things must speak of the player first.
  aimed_player:
    'target player': { mention: { target: { of: [player] } } }
    'target opponent': { mention: { target: { of: [player, { of: opponent }] } } }

  action:
    'tap all <things> <aimed_player> controls': [$aimed_player, { tap: { each: [$things, { of: that_player }] } }]
    'destroy all <things> <aimed_player> controls': [$aimed_player, { destroy: { each: [$things, { of: that_player }] } }]
    'exile all <things> <aimed_player> controls':
      [$aimed_player, { move: { what: { each: [$things, { of: that_player }] }, to: exile } }]
    'put <number> <counter_kind> counters? on each <things> <aimed_player> controls':
      [$aimed_player, { counters: { on: { each: [$things, { of: that_player }] }, kind: $counter_kind, count: $number } }]

  clause:
    '[each] <things> <aimed_player> controls <changes> <duration>':
      [$aimed_player, { change: { of: { each: [$things, { of: that_player }] }, changes: $changes, until: $duration } }]
    '~ deals <number> damage to each <things> <aimed_player> controls':
      [$aimed_player, { damage: { from: this, to: { each: [$things, { of: that_player }] }, amount: $number } }]
    "<players> can't gain life this turn": { change: { of: $players, changes: [{ mark: cant_gain_life }], until: end_of_turn } }
    'your life total becomes <number>': { life: { plus: [$number, { minus: { total: [life, you] } }] } }
    "<players> 's life total becomes <number>":
      { by: [$players, [{ life: { plus: [$number, { minus: { total: [life, actor] } }] } }]] }

  deed:
    'investigate <number> times': { tokens: [$number, { is: [artifact, clue] }] }
    'investigate twice': { tokens: [2, { is: [artifact, clue] }] }
    'mills? cards equal to <amount>': { mill: $amount }

  made:
    '<mana> or one mana of the chosen color': { options: [$mana, '{w/u/b/r/g}'] }
    'one mana of any color among <phrase> (you control|in your graveyard)': { options: ['{w/u/b/r/g}'] }

examples:
  match:
    - text: Tap all lands target player controls.
      type: Sorcery
      means:
        - spell:
            - all: [{ mention: { target: { of: [player] } } }, { tap: { each: [{ is: land }, { of: that_player }] } }]
    - text: Destroy all artifacts target opponent controls.
      type: Sorcery
      means:
        - spell:
            - all:
                - { mention: { target: { of: [player, { of: opponent }] } } }
                - { destroy: { each: [{ is: artifact }, { of: that_player }] } }
    - text: Exile all attacking creatures target player controls.
      type: Sorcery
      means:
        - spell:
            - all:
                - { mention: { target: { of: [player] } } }
                - { move: { what: { each: [attacking, { is: creature }, { of: that_player }] }, to: exile } }
    - text: Put a -1/-1 counter on each creature target player controls.
      type: Sorcery
      means:
        - spell:
            - all:
                - { mention: { target: { of: [player] } } }
                - { counters: { on: { each: [{ is: creature }, { of: that_player }] }, kind: -1/-1, count: 1 } }
    - text: Creatures target player controls get -2/-0 until end of turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - { mention: { target: { of: [player] } } }
                - change:
                    of: { each: [{ is: creature }, { of: that_player }] }
                    changes: [{ size: [{ times: [2, -1] }, { times: [0, -1] }] }]
                    until: end_of_turn
    - text: '~ deals 2 damage to each creature target opponent controls.'
      type: Sorcery
      means:
        - spell:
            - all:
                - { mention: { target: { of: [player, { of: opponent }] } } }
                - { damage: { from: this, to: { each: [{ is: creature }, { of: that_player }] }, amount: 2 } }
    - text: Your opponents can't gain life this turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { each: [player, { of: opponent }] }
                    changes: [{ mark: cant_gain_life }]
                    until: end_of_turn
    - text: Your life total becomes 12.
      type: Sorcery
      means: [{ spell: [{ all: [{ life: { plus: [12, { minus: { total: [life, you] } }] } }] }] }]
    - text: Target player's life total becomes 5.
      type: Sorcery
      means:
        - spell:
            - all:
                - { by: [{ target: { of: [player] } }, [{ life: { plus: [5, { minus: { total: [life, actor] } }] } }]] }
    - text: Investigate three times.
      type: Sorcery
      means: [{ spell: [{ all: [{ tokens: [3, { is: [artifact, clue] }] }] }] }]
    - text: Investigate twice.
      type: Sorcery
      means: [{ spell: [{ all: [{ tokens: [2, { is: [artifact, clue] }] }] }] }]
    - text: Target player mills cards equal to the number of Islands you control.
      type: Sorcery
      means:
        - spell:
            - { all: [{ by: [{ target: { of: [player] } }, [{ mill: { count: [{ is: island }, { of: you }] } }]] }] }
    - text: '{T}: Add {B} or one mana of the chosen color.'
      type: Land
      means: [{ activated: { cost: [tap], does: [{ all: [{ mana: { options: ['{b}', '{w/u/b/r/g}'] } }] }] } }]
    - text: '{T}: Add one mana of any color among creatures you control.'
      type: Artifact
      means: [{ activated: { cost: [tap], does: [{ all: [{ mana: { options: ['{w/u/b/r/g}'] } }] }] } }]
