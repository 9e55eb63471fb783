summary: Effects that last a turn, or a little longer.

examples:
  match:
    - text: Target creature gets +3/+1 and gains trample until end of turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { target: { of: [{ is: creature }] } }
                    changes: [{ size: [3, 1] }, { gain: [{ keyword: trample }] }]
                    until: end_of_turn
    - text: Until end of turn, creatures you control get +1/+1.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { each: [{ is: creature }, { of: you }] }
                    changes: [{ size: [1, 1] }]
                    until: end_of_turn
    - text: All creatures get -2/-2 until end of turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { each: [{ is: creature }] }
                    changes: [{ size: [{ times: [2, -1] }, { times: [2, -1] }] }]
                    until: end_of_turn
    - text: Target creature gets +X/+0 until end of turn, where X is the number of Mountains you control.
      type: Sorcery
      means:
        - spell:
            - all:
                - with_x:
                    - { count: [{ is: mountain }, { of: you }] }
                    - - change:
                          of: { target: { of: [{ is: creature }] } }
                          changes: [{ size: [x, 0] }]
                          until: end_of_turn
    - text: Target creature can't block this turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { target: { of: [{ is: creature }] } }
                    changes: [{ mark: cant_block }]
                    until: end_of_turn
    - text: Target creature loses flying until your next turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - change:
                    of: { target: { of: [{ is: creature }] } }
                    changes: [{ lose: flying }]
                    until: your_next_turn
    - text: Switch target creature's power and toughness until end of turn.
      type: Sorcery
      means:
        - spell:
            - all:
                - { change: { of: { target: { of: [{ is: creature }] } }, changes: [switch_size], until: end_of_turn } }
    - text: Gain control of target creature until end of turn. Untap that creature. It gains haste until end of turn.
      type: Sorcery
      means:
        - spell:
            - all: [{ change: { of: { target: { of: [{ is: creature }] } }, changes: [control], until: end_of_turn } }]
            - { all: [{ untap: that }] }
            - { all: [{ change: { of: it, changes: [{ gain: [{ keyword: haste }] }], until: end_of_turn } }] }
    - text: Prevent all combat damage that would be dealt this turn.
      type: Sorcery
      means: [{ spell: [{ all: [{ change: { of: you, changes: [{ mark: fog }], until: end_of_turn } }] }] }]
    - text: '{1}{G}: ~ becomes a 2/3 green Plant creature until end of turn. It''s still a land.'
      type: Land
      means:
        - activated:
            cost: [{ mana: '{1}{g}' }]
            does:
              - all:
                  - change:
                      of: this
                      changes: [{ becomes: [G, plant, creature] }, { base_power: 2 }, { base_toughness: 3 }]
                      until: end_of_turn
              - { all: [nothing] }
