summary: Keywords that few sets have, spelt out as other abilities.

wordings:
  keyword:
    'exploit':
      - keyword: exploit
      - triggered:
          on: [[enters, this]]
          does: [{ may: { cost: [{ do: [{ sacrifice: { chosen: { of: [{ is: creature }, { of: you }] } } }] }] } }]
    '(training|dethrone)':
      - keyword: $text
      - triggered: { on: [[other, this]], does: [{ counters: { on: this, kind: +1/+1, count: 1 } }] }
    'soulshift <number>':
      - keyword: soulshift
      - triggered:
          on: [[dies, this]]
          does:
            - may:
                does:
                  - move:
                      what: { target: { of: [{ is: spirit }, { in: graveyard }, { of: you }, { at_most: [mana_value, $number] }] } }
                      to: hand
    'scavenge <mana>':
      - keyword: scavenge
      - activated:
          cost: [{ mana: $mana }, { do: [{ move: { what: this, to: exile } }] }]
          does: [{ counters: { on: { target: { of: [{ is: creature }] } }, kind: +1/+1, count: { total: [power, this] } } }]
          limits: [sorcery, { from: graveyard }]
    'reinforce <number> — <mana>':
      - keyword: reinforce
      - activated:
          cost: [{ mana: $mana }, { do: [{ move: { what: this, to: graveyard } }] }]
          does: [{ counters: { on: { target: { of: [{ is: creature }] } }, kind: +1/+1, count: $number } }]
          limits: [{ from: hand }]
    'hideaway <digits>': [{ keyword: hideaway }, { triggered: { on: [[enters, this]], does: [{ mention: unseen }] } }]
    # Until it had a number, it also meant entering tapped.
    'hideaway':
      - keyword: hideaway
      - enters: { of: this, does: [{ tap: it }] }
      - triggered: { on: [[enters, this]], does: [{ mention: unseen }] }

    # These matter only to a deck's commanders.
    "(doctor 's companion|choose a background|friends forever)": [{ keyword: $text }]

  # A log shows another way to crew as an ability of its own.
  activated:
    "you may <deed> rather than pay ~ 's crew cost [.]":
      { cost: [{ do: [$deed] }], does: [{ change: { of: this, changes: [{ becomes: [artifact, creature] }], until: end_of_turn } }] }

examples:
  match:
    - text: Exploit
      means:
        - { keyword: exploit }
        - triggered:
            on: [[enters, this]]
            does: [{ may: { cost: [{ do: [{ sacrifice: { chosen: { of: [{ is: creature }, { of: you }] } } }] }] } }]
    - text: Training
      means:
        - { keyword: training }
        - { triggered: { on: [[other, this]], does: [{ counters: { on: this, kind: +1/+1, count: 1 } }] } }
    - text: Soulshift 3
      means:
        - { keyword: soulshift }
        - triggered:
            on: [[dies, this]]
            does:
              - may:
                  does:
                    - move:
                        what:
                          target: { of: [{ is: spirit }, { in: graveyard }, { of: you }, { at_most: [mana_value, 3] }] }
                        to: hand
    - text: Scavenge {2}{G}
      means:
        - { keyword: scavenge }
        - activated:
            cost: [{ mana: '{2}{g}' }, { do: [{ move: { what: this, to: exile } }] }]
            does:
              - counters: { on: { target: { of: [{ is: creature }] } }, kind: +1/+1, count: { total: [power, this] } }
            limits: [sorcery, { from: graveyard }]
    - text: Reinforce 2—{1}{W}
      means:
        - { keyword: reinforce }
        - activated:
            cost: [{ mana: '{1}{w}' }, { do: [{ move: { what: this, to: graveyard } }] }]
            does: [{ counters: { on: { target: { of: [{ is: creature }] } }, kind: +1/+1, count: 2 } }]
            limits: [{ from: hand }]
    - text: Hideaway 4
      type: Land
      means: [{ keyword: hideaway }, { triggered: { on: [[enters, this]], does: [{ mention: unseen }] } }]
    - text: Hideaway
      type: Land
      means:
        - { keyword: hideaway }
        - { enters: { of: this, does: [{ tap: it }] } }
        - { triggered: { on: [[enters, this]], does: [{ mention: unseen }] } }
    - text: Choose a Background
      means: [{ keyword: choose a background }]
    - text: You may discard a card rather than pay ~'s crew cost.
      type: Artifact — Vehicle
      means:
        - activated:
            cost: [{ do: [{ discard: 1 }] }]
            does: [{ change: { of: this, changes: [{ becomes: [artifact, creature] }], until: end_of_turn } }]
