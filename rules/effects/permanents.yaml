summary: Less common things that happen to a permanent, such as doubling, copying and coming back changed.

# Only rules text names these, so the type lines of cards do not give them.
nouns:
  subtype: [blinkmoth, llama]

wordings:
  duration:
    'until the end of turn': end_of_turn

  changes:
    'each <changes>': $changes

  change:
    'gets? <bonus> and <other=bonus>': [$bonus, $other]
    "can't have or gain <keyword_name>": { lose: $keyword_name }
    '(is|are) every creature type': { gain: [{ keyword: changeling }] }
    '(is|are) legendary': { becomes: [legendary] }
    '(is|are) all colors': { becomes: [W, U, B, R, G] }
    'assigns? no combat damage': { mark: deals_no_combat_damage }

  bonus:
    '<power=signed> / <toughness=signed> for each <things>':
      { size: [{ times: [$power, { count: $things }] }, { times: [$toughness, { count: $things }] }] }

  one_gained:
    'all creature types': [{ keyword: changeling }]

  # The full stop is inside the quotation, so the next sentence seems to be part of this one.
  quoted:
    '" <permanent_line> " (it ''s|they''re) still [a] lands?': $permanent_line

  plain_static:
    'if <actor> would die, exile it instead': { of: $actor, changes: [{ mark: exiled_if_it_dies }] }

  entering:
    'each <things> enters with (an|<number>) additional <counter_kind> counters? on it':
      { of: { each: $things }, does: [{ counters: { on: it, kind: $counter_kind, count: { times: [1, $number] } } }] }

  action:
    'double <whose> power and toughness <duration>':
      - mention: $whose
      - change: { of: it, changes: [{ size: [{ total: [power, it] }, { total: [toughness, it] }] }], until: $duration }
    'double the power of <single> <duration>':
      [{ mention: $single }, { change: { of: it, changes: [{ size: [{ total: [power, it] }, 0] }], until: $duration } }]
    'double the number of <counter_kind> counters on <single>':
      [{ mention: $single }, { counters: { on: it, kind: $counter_kind, count: { total: [{ counters: $counter_kind }, it] } } }]
    'remove all <counter_kind> counters from <single>':
      - mention: $single
      - counters: { on: it, kind: $counter_kind, count: { minus: { total: [{ counters: $counter_kind }, it] } } }
    'put <number> <counter_kind> counters? on <subject> and <more=number> <kind=counter_kind> counters? on <other=subject>':
      - counters: { on: $subject, kind: $counter_kind, count: $number }
      - counters: { on: $other, kind: $kind, count: $more }
    'put <number> <counter_kind> counters? and <more=number> <kind=counter_kind> counters? on <subject>':
      - counters: { on: $subject, kind: $counter_kind, count: $number }
      - counters: { on: it, kind: $kind, count: $more }
    '(return|put) <subject> <destination> with <number> [additional] <counter_kind> counters? on it':
      [{ move: { what: $subject, '+': $destination } }, { counters: { on: it, kind: $counter_kind, count: $number } }]
    'prevent all combat damage that would be dealt to and dealt by <subject> this turn':
      { change: { of: $subject, changes: [{ mark: takes_no_combat_damage }, { mark: deals_no_combat_damage }], until: end_of_turn } }
    'suspect <subject>': { change: { of: $subject, changes: [{ gain: [{ keyword: menace }] }, { mark: cant_block }] } }
    'airbend <subject>': { move: { what: $subject, to: exile } }
    'populate':
      if:
        - at_least: [{ count: [token, { is: creature }, { of: you }] }, 1]
        - [{ tokens: [1, { copy_of: { chosen: { of: [token, { is: creature }, { of: you }] } } }] }]
    'amass [<subtype>] <number>':
      - if:
          - at_most: [{ count: [{ is: army }, { of: you }] }, 0]
          - [{ tokens: [1, { is: [B, $subtype, army, creature], size: [0, 0] }] }]
      - counters: { on: { chosen: { of: [{ is: army }, { of: you }] } }, kind: +1/+1, count: $number }
    'incubate <number>': [{ tokens: [1, { is: [artifact, incubator] }] }, { counters: { on: it, kind: +1/+1, count: $number } }]
    "create a token that 's a copy of <one_subject>, except it <exceptions>":
      [{ tokens: [1, { copy_of: $one_subject }] }, { change: { of: it, changes: $exceptions } }]

  # One permanent, so that an amount of its own is not summed over several.
  single:
    '~': this
    'it': it
    'that <card_type>': that
    '(enchanted|equipped) creature': host
    'target <things>': { target: { of: $things } }

  exceptions:
    '<exception> [(and|, and|,) it <exceptions>]': [$exception, $exceptions]
  exception:
    "('s|is) [a|an] <new_form> in addition to its other [colors and] types": $new_form
    "('s|is) [a|an] <base_size> [<kinds>]": [$base_size, { becomes: $kinds }]
    "('s not|isn't) legendary": { is_not: legendary }
    'has <gained>': { gain: $gained }

  clause:
    '<subject> attacks? this combat if able': { change: { of: $subject, changes: [{ mark: must_attack }], until: end_of_turn } }
    'all creatures able to block <subject> this turn do so':
      { change: { of: $subject, changes: [{ mark: must_be_blocked }], until: end_of_turn } }
    "<subject> (doesn't|don't) untap during that player 's next untap step":
      { change: { of: $subject, changes: [{ mark: cant_untap }], until: its_next_turn } }
    "(the owner of <subject>|<subject> 's owner) puts it on [their choice of] the top or bottom of their library":
      { move: { what: $subject, to: library } }
    '<subject> explores again':
      [{ mention: $subject }, { modes: { least: 1, most: 1, of: [{ counters: { on: it, kind: +1/+1, count: 1 } }, nothing] } }]
    '<subject> endures <number>':
      modes:
        least: 1
        most: 1
        of:
          - counters: { on: $subject, kind: +1/+1, count: $number }
          - tokens: [1, { is: [W, spirit, creature], size: [$number, $number] }]

examples:
  match:
    - text: '~ gets +1/+0 for each Swamp you control and +0/+1 for each Plains you control.'
      means:
        - static:
            of: this
            changes:
              - size:
                  - { times: [1, { count: [{ is: swamp }, { of: you }] }] }
                  - { times: [0, { count: [{ is: swamp }, { of: you }] }] }
              - size:
                  - { times: [0, { count: [{ is: plains }, { of: you }] }] }
                  - { times: [1, { count: [{ is: plains }, { of: you }] }] }
    - text: Up to two target creatures each get +1/+0 until the end of turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { target: { count: 2, up_to: true, of: [{ is: creature }] } }
                    changes: [{ size: [1, 0] }]
                    until: end_of_turn
    - text: Creatures your opponents control lose reach and can't have or gain reach.
      means:
        - static: { of: { each: [{ is: creature }, { of: opponent }] }, changes: [{ lose: reach }, { lose: reach }] }
    - text: Enchanted creature is legendary, is all colors, and is every creature type.
      type: Enchantment — Aura
      means:
        - static:
            of: host
            changes: [{ becomes: [legendary] }, { becomes: [W, U, B, R, G] }, { gain: [{ keyword: changeling }] }]
    - text: Whenever ~ becomes blocked, it assigns no combat damage this turn.
      means:
        - triggered:
            on: [[is_blocked, this]]
            does: [{ all: [{ change: { of: it, changes: [{ mark: deals_no_combat_damage }], until: end_of_turn } }] }]
    - text: '{2}: ~ becomes a 1/3 creature with all creature types until end of turn. It''s still a land.'
      type: Land
      means:
        - activated:
            cost: [{ mana: '{2}' }]
            does:
              - all:
                  - change:
                      of: this
                      changes:
                        - { becomes: [creature] }
                        - { base_power: 1 }
                        - { base_toughness: 3 }
                        - { gain: [{ keyword: changeling }] }
                      until: end_of_turn
              - { all: [nothing] }
    - text: '{3}: Until end of turn, ~ becomes a 2/2 Llama creature with "Whenever ~ attacks, you gain 1 life." It''s still a land.'
      type: Land
      means:
        - activated:
            cost: [{ mana: '{3}' }]
            does:
              - all:
                  - change:
                      of: this
                      changes:
                        - { becomes: [llama, creature] }
                        - { base_power: 2 }
                        - { base_toughness: 2 }
                        - { gain: [{ triggered: { on: [[attacks, this]], does: [{ all: [{ life: 1 }] }] } }] }
                      until: end_of_turn
    - text: If a creature an opponent controls would die, exile it instead.
      means:
        - { static: { of: { each: [{ is: creature }, { of: opponent }] }, changes: [{ mark: exiled_if_it_dies }] } }
    - text: Each other Elf you control enters with an additional +1/+1 counter on it.
      means:
        - enters:
            of: { each: [other, { is: elf }, { of: you }] }
            does: [{ counters: { on: it, kind: +1/+1, count: { times: [1] } } }]
    - text: Double target creature's power and toughness until end of turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - { mention: { target: { of: [{ is: creature }] } } }
                - change:
                    of: it
                    changes: [{ size: [{ total: [power, it] }, { total: [toughness, it] }] }]
                    until: end_of_turn
    - text: Double the power of target creature until end of turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - { mention: { target: { of: [{ is: creature }] } } }
                - { change: { of: it, changes: [{ size: [{ total: [power, it] }, 0] }], until: end_of_turn } }
    - text: '{4}: Double the number of +1/+1 counters on ~.'
      means:
        - activated:
            cost: [{ mana: '{4}' }]
            does:
              - all:
                  - { mention: this }
                  - { counters: { on: it, kind: +1/+1, count: { total: [{ counters: +1/+1 }, it] } } }
    - text: Remove all charge counters from target artifact.
      type: Sorcery
      means:
        - spell:
            - all:
                - { mention: { target: { of: [{ is: artifact }] } } }
                - { counters: { on: it, kind: charge, count: { minus: { total: [{ counters: charge }, it] } } } }
    - text: Put a +1/+1 counter on target Elf and two -1/-1 counters on target Goblin.
      type: Sorcery
      means:
        - spell:
            - all:
                - { counters: { on: { target: { of: [{ is: elf }] } }, kind: +1/+1, count: 1 } }
                - { counters: { on: { target: { of: [{ is: goblin }] } }, kind: -1/-1, count: 2 } }
    - text: Put a +1/+1 counter and a shield counter on target creature.
      type: Sorcery
      means:
        - spell:
            - all:
                - { counters: { on: { target: { of: [{ is: creature }] } }, kind: +1/+1, count: 1 } }
                - { counters: { on: it, kind: shield, count: 1 } }
    - text: Return target creature card from your graveyard to the battlefield with a -1/-1 counter on it.
      type: Sorcery
      means:
        - spell:
            - all:
                - move:
                    what: { target: { of: [{ is: creature }, object, { in: graveyard }, { of: you }] } }
                    to: battlefield
                - { counters: { on: it, kind: -1/-1, count: 1 } }
    - text: Prevent all combat damage that would be dealt to and dealt by target creature this turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { target: { of: [{ is: creature }] } }
                    changes: [{ mark: takes_no_combat_damage }, { mark: deals_no_combat_damage }]
                    until: end_of_turn
    - text: Suspect target creature.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { target: { of: [{ is: creature }] } }
                    changes: [{ gain: [{ keyword: menace }] }, { mark: cant_block }]
    - text: Airbend target artifact.
      type: Sorcery
      means: [{ spell: [{ all: [{ move: { what: { target: { of: [{ is: artifact }] } }, to: exile } }] }] }]
    - text: Populate.
      type: Sorcery
      means:
        - spell:
            - all:
                - if:
                    - { at_least: [{ count: [token, { is: creature }, { of: you }] }, 1] }
                    - [{ tokens: [1, { copy_of: { chosen: { of: [token, { is: creature }, { of: you }] } } }] }]
    - text: Amass Orcs 3.
      type: Sorcery
      means:
        - spell:
            - all:
                - if:
                    - { at_most: [{ count: [{ is: army }, { of: you }] }, 0] }
                    - [{ tokens: [1, { is: [B, orc, army, creature], size: [0, 0] }] }]
                - { counters: { on: { chosen: { of: [{ is: army }, { of: you }] } }, kind: +1/+1, count: 3 } }
    - text: Incubate 2.
      type: Sorcery
      means:
        - spell:
            - { all: [{ tokens: [1, { is: [artifact, incubator] }] }, { counters: { on: it, kind: +1/+1, count: 2 } }] }
    - text: Create a token that's a copy of target creature, except it's a 1/1 and it has haste.
      type: Sorcery
      means:
        - spell:
            - all:
                - { tokens: [1, { copy_of: { target: { of: [{ is: creature }] } } }] }
                - change:
                    of: it
                    changes: [{ base_power: 1 }, { base_toughness: 1 }, { gain: [{ keyword: haste }] }]
    - text: Create a token that's a copy of target creature, except it isn't legendary and it's an artifact in addition to its other types.
      type: Sorcery
      means:
        - spell:
            - all:
                - { tokens: [1, { copy_of: { target: { of: [{ is: creature }] } } }] }
                - { change: { of: it, changes: [{ is_not: legendary }, { becomes: [artifact] }] } }
    - text: Target creature attacks this combat if able.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { target: { of: [{ is: creature }] } }
                    changes: [{ mark: must_attack }]
                    until: end_of_turn
    - text: All creatures able to block target creature this turn do so.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { target: { of: [{ is: creature }] } }
                    changes: [{ mark: must_be_blocked }]
                    until: end_of_turn
    - text: Tap all creatures target player controls. Those creatures don't untap during that player's next untap step.
      type: Sorcery
      means:
        - spell:
            - all:
                - { mention: { target: { of: [player] } } }
                - { tap: { each: [{ is: creature }, { of: that_player }] } }
            - { all: [{ change: { of: that, changes: [{ mark: cant_untap }], until: its_next_turn } }] }
    - text: The owner of target artifact puts it on their choice of the top or bottom of their library.
      type: Sorcery
      means: [{ spell: [{ all: [{ move: { what: { target: { of: [{ is: artifact }] } }, to: library } }] }] }]
    - text: When ~ dies, target creature explores again.
      means:
        - triggered:
            on: [[dies, this]]
            does:
              - all:
                  - { mention: { target: { of: [{ is: creature }] } } }
                  - { modes: { least: 1, most: 1, of: [{ counters: { on: it, kind: +1/+1, count: 1 } }, nothing] } }
    - text: When ~ enters, it endures 2.
      means:
        - triggered:
            on: [[enters, this]]
            does:
              - all:
                  - modes:
                      least: 1
                      most: 1
                      of:
                        - { counters: { on: it, kind: +1/+1, count: 2 } }
                        - { tokens: [1, { is: [W, spirit, creature], size: [2, 2] }] }
