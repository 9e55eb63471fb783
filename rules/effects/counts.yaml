summary: Conditions, amounts and comparisons beyond the common ones.

wordings:
  one_condition:
    '<things> have total <measure> <number> or (greater|more)': { at_least: [{ total: [$measure, { each: $things }] }, $number] }
    'you control your commander': { at_least: [{ count: [commander, { of: you }] }, 1] }
    'that player has <number> or fewer cards in hand': { at_most: [{ count: [object, { in: hand }, { of: that_player }] }, $number] }
    'that player has <number> or more cards in hand': { at_least: [{ count: [object, { in: hand }, { of: that_player }] }, $number] }
    'that player has no cards in hand': { at_most: [{ count: [object, { in: hand }, { of: that_player }] }, 0] }
    'you have exactly <number> cards? in hand':
      all:
        - at_least: [{ count: [object, { in: hand }, { of: you }] }, $number]
        - at_most: [{ count: [object, { in: hand }, { of: you }] }, $number]
    'an opponent has <number> or more <counter_kind> counters':
      { fits: [{ each: [player, { of: opponent }] }, [{ at_least: [{ counters: $counter_kind }, $number] }]] }
    'an opponent has more life than you':
      { fits: [{ each: [player, { of: opponent }] }, [{ not: { at_most: [life, { total: [life, you] }] } }]] }
    'an opponent owns a card in exile': { at_least: [{ count: [object, { in: exile }, { of: opponent }] }, 1] }
    'no opponent controls <so_many>': { at_most: [{ count: [$so_many, { of: opponent }] }, 0] }
    '<number> or more creatures attacked this turn': { at_least: [{ total: [attackers, { each: [player] }] }, $number] }
    "you haven't cast a spell this turn": { at_most: [{ total: [cast, you] }, 0] }
    "(you|you've) lost life this turn": { at_least: [{ total: [life_lost, you] }, 1] }
    '~ entered this turn': { fits: [this, [new]] }
    'x is <number> or (more|greater)': { at_least: [x, $number] }
    '<whose> mana value was <number> or less': { at_most: [{ total: [mana_value, $whose] }, $number] }

  number:
    'x plus <digits>': { plus: [x, $digits] }
    'three times x': { times: [3, x] }

  counted:
    '<counter_kind> counters? you have': { total: [{ counters: $counter_kind }, you] }
    '<counter_kind> counters? your opponents have': { total: [{ counters: $counter_kind }, { each: [player, { of: opponent }] }] }

  comparison:
    'power or toughness <number> or less': { any: [{ at_most: [power, $number] }, { at_most: [toughness, $number] }] }
    'power or toughness <number> or greater': { any: [{ at_least: [power, $number] }, { at_least: [toughness, $number] }] }

  adjective:
    '<power=digits> / <toughness=digits>':
      all:
        - at_least: [power, $power]
        - at_most: [power, $power]
        - at_least: [toughness, $toughness]
        - at_most: [toughness, $toughness]

  ending:
    '(activated|triggered) ability': { in: stack }

examples:
  match:
    - text: '~ has trample as long as creatures you control have total power 9 or greater.'
      means:
        - static:
            of: this
            changes: [{ gain: [{ keyword: trample }] }]
            when: [{ at_least: [{ total: [power, { each: [{ is: creature }, { of: you }] }] }, 9] }]
    - text: As long as you control your commander, ~ gets +1/+1.
      means:
        - static:
            of: this
            changes: [{ size: [1, 1] }]
            when: [{ at_least: [{ count: [commander, { of: you }] }, 1] }]
    - text: At the beginning of each opponent's upkeep, if that player has two or fewer cards in hand, they lose 1 life.
      means:
        - triggered:
            on: [[upkeep, { each: [player, { of: opponent }] }]]
            when: [{ at_most: [{ count: [object, { in: hand }, { of: that_player }] }, 2] }]
            does: [{ all: [{ by: [that_player, [{ life: { minus: 1 } }]] }] }]
    - text: At the beginning of each opponent's upkeep, if that player has six or more cards in hand, they lose 1 life.
      means:
        - triggered:
            on: [[upkeep, { each: [player, { of: opponent }] }]]
            when: [{ at_least: [{ count: [object, { in: hand }, { of: that_player }] }, 6] }]
            does: [{ all: [{ by: [that_player, [{ life: { minus: 1 } }]] }] }]
    - text: At the beginning of each opponent's upkeep, if that player has no cards in hand, they lose 1 life.
      means:
        - triggered:
            on: [[upkeep, { each: [player, { of: opponent }] }]]
            when: [{ at_most: [{ count: [object, { in: hand }, { of: that_player }] }, 0] }]
            does: [{ all: [{ by: [that_player, [{ life: { minus: 1 } }]] }] }]
    - text: '~ has flying as long as you have exactly one card in hand.'
      means:
        - static:
            of: this
            changes: [{ gain: [{ keyword: flying }] }]
            when:
              - all:
                  - { at_least: [{ count: [object, { in: hand }, { of: you }] }, 1] }
                  - { at_most: [{ count: [object, { in: hand }, { of: you }] }, 1] }
    - text: '~ has lifelink as long as an opponent has three or more poison counters.'
      means:
        - static:
            of: this
            changes: [{ gain: [{ keyword: lifelink }] }]
            when: [{ fits: [{ each: [player, { of: opponent }] }, [{ at_least: [{ counters: poison }, 3] }]] }]
    - text: '~ has lifelink as long as an opponent has more life than you.'
      means:
        - static:
            of: this
            changes: [{ gain: [{ keyword: lifelink }] }]
            when:
              - { fits: [{ each: [player, { of: opponent }] }, [{ not: { at_most: [life, { total: [life, you] }] } }]] }
    - text: '~ has reach as long as an opponent owns a card in exile.'
      means:
        - static:
            of: this
            changes: [{ gain: [{ keyword: reach }] }]
            when: [{ at_least: [{ count: [object, { in: exile }, { of: opponent }] }, 1] }]
    - text: '~ has haste as long as no opponent controls a Wall.'
      means:
        - static:
            of: this
            changes: [{ gain: [{ keyword: haste }] }]
            when: [{ at_most: [{ count: [{ is: wall }, { of: opponent }] }, 0] }]
    - text: If three or more creatures attacked this turn, draw a card.
      type: Sorcery
      means: [{ spell: [{ if: [{ at_least: [{ total: [attackers, { each: [player] }] }, 3] }, [{ draw: 1 }]] }] }]
    - text: At the beginning of your end step, if you haven't cast a spell this turn, draw a card.
      means:
        - triggered:
            on: [[end_step, you]]
            when: [{ at_most: [{ total: [cast, you] }, 0] }]
            does: [{ all: [{ draw: 1 }] }]
    - text: '~ has menace as long as you''ve lost life this turn.'
      means:
        - static:
            of: this
            changes: [{ gain: [{ keyword: menace }] }]
            when: [{ at_least: [{ total: [life_lost, you] }, 1] }]
    - text: '~ has hexproof as long as it''s untapped and ~ entered this turn.'
      means:
        - static:
            of: this
            changes: [{ gain: [{ keyword: hexproof }] }]
            when: [{ all: [{ fits: [it, [{ not: tapped }]] }, { fits: [this, [new]] }] }]
    - text: You gain X plus 2 life. If X is 4 or more, draw a card.
      type: Sorcery
      means: [{ spell: [{ all: [{ life: { plus: [x, 2] } }] }, { if: [{ at_least: [x, 4] }, [{ draw: 1 }]] }] }]
    - text: Destroy target artifact. If its mana value was 1 or less, draw a card.
      type: Sorcery
      means:
        - spell:
            - { all: [{ destroy: { target: { of: [{ is: artifact }] } } }] }
            - { if: [{ at_most: [{ total: [mana_value, it] }, 1] }, [{ draw: 1 }]] }
    - text: You gain three times X life.
      type: Sorcery
      means: [{ spell: [{ all: [{ life: { times: [3, x] } }] }] }]
    - text: '~ gets +1/+0 for each experience counter you have.'
      means:
        - static:
            of: this
            changes:
              - size:
                  - { times: [1, { total: [{ counters: experience }, you] }] }
                  - { times: [0, { total: [{ counters: experience }, you] }] }
    - text: '~ gets +1/+0 for each poison counter your opponents have.'
      means:
        - static:
            of: this
            changes:
              - size:
                  - { times: [1, { total: [{ counters: poison }, { each: [player, { of: opponent }] }] }] }
                  - { times: [0, { total: [{ counters: poison }, { each: [player, { of: opponent }] }] }] }
    - text: Destroy target creature with power or toughness 2 or less.
      type: Sorcery
      means:
        - spell:
            - all:
                - destroy:
                    target: { of: [{ is: creature }, { any: [{ at_most: [power, 2] }, { at_most: [toughness, 2] }] }] }
    - text: Tap target creature with power or toughness 5 or greater.
      type: Sorcery
      means:
        - spell:
            - all:
                - tap:
                    target:
                      of: [{ is: creature }, { any: [{ at_least: [power, 5] }, { at_least: [toughness, 5] }] }]
    - text: Untap target 2/2 creature.
      type: Sorcery
      means:
        - spell:
            - all:
                - untap:
                    target:
                      of:
                        - all:
                            - { at_least: [power, 2] }
                            - { at_most: [power, 2] }
                            - { at_least: [toughness, 2] }
                            - { at_most: [toughness, 2] }
                        - { is: creature }
    - text: Counter target triggered ability.
      type: Sorcery
      means: [{ spell: [{ all: [{ counter: { target: { of: [{ in: stack }] } } }] }] }]
