summary: Keywords and restrictions that matter to combat and to timing.

examples:
  match:
    - text: Flying, first strike, lifelink
      means: [{ keyword: flying }, { keyword: first strike }, { keyword: lifelink }]
    - text: Double strike; trample; deathtouch
      means: [{ keyword: double strike }, { keyword: trample }, { keyword: deathtouch }]
    - text: Reach, vigilance, menace, indestructible, infect
      means:
        - { keyword: reach }
        - { keyword: vigilance }
        - { keyword: menace }
        - { keyword: indestructible }
        - { keyword: infect }
    - text: "Flash\nHaste\nDefender\nHexproof"
      means: [{ keyword: flash }, { keyword: haste }, { keyword: defender }, { keyword: hexproof }]
    - text: Flying (It can be blocked only by creatures with flying or reach.)
      means: [{ keyword: flying }]
    - text: Protection from red and from artifacts
      means:
        - { keyword: protection from red and from artifacts }
        - { static: { of: this, changes: [{ protected_from: [{ any: [{ is: R }, { all: [{ is: artifact }] }] }] }] } }
    - text: Swampwalk
      means:
        - { keyword: swampwalk }
        - static:
            of: this
            changes: [{ mark: unblockable }]
            when: [{ at_least: [{ count: [{ is: swamp }, { of: defender }] }, 1] }]
    - text: Fear
      means:
        - { keyword: fear }
        - { static: { of: this, changes: [{ blocked_only_by: [{ any: [{ is: artifact }, { is: B }] }] }] } }
    - text: Toxic 2
      means: [{ keyword: toxic }, { static: { of: this, changes: [{ toxic: 2 }] } }]
    - text: Prowess
      means:
        - { keyword: prowess }
        - triggered:
            on: [[is_cast, { each: [{ not: { is: creature } }, { of: you }] }]]
            does: [{ change: { of: this, changes: [{ size: [1, 1] }], until: end_of_turn } }]
    - text: Exalted
      means:
        - { keyword: exalted }
        - triggered:
            on: [[attacks, { each: [{ is: creature }, { of: you }] }]]
            when: [{ at_most: [{ count: [attacking] }, 1] }]
            does: [{ change: { of: it, changes: [{ size: [1, 1] }], until: end_of_turn } }]
    - text: Decayed
      means:
        - { keyword: decayed }
        - { static: { of: this, changes: [{ mark: cant_block }, { mark: attacks_once }] } }
        - { triggered: { on: [[attacks, this]], does: [{ change: { of: this, changes: [{ mark: temporary }] } }] } }
    - text: '~ can''t be blocked by creatures with power 2 or less.'
      means:
        - static:
            of: this
            changes: [{ blocked_only_by: [{ not: { all: [{ is: creature }, { at_most: [power, 2] }] } }] }]
    - text: '~ can block only creatures with flying.'
      means: [{ static: { of: this, changes: [{ blocks_only: [{ is: creature }, { with: flying }] }] } }]
    - text: '~ attacks each combat if able.'
      means: [{ static: { of: this, changes: [{ mark: must_attack }] } }]
    - text: Crew 2
      type: Artifact — Vehicle
      means:
        - { keyword: crew }
        - activated:
            cost: [{ crew: 2 }]
            does: [{ change: { of: this, changes: [{ becomes: [artifact, creature] }], until: end_of_turn } }]
