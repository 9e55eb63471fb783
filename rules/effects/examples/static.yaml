summary: Abilities that hold while their card is on the battlefield.

examples:
  match:
    # Auras and Equipment.
    - text: "Enchant creature\nEnchanted creature gets +2/+1 and has reach."
      type: Enchantment — Aura
      means:
        - { enchant: [{ is: creature }] }
        - { static: { of: host, changes: [{ size: [2, 1] }, { gain: [{ keyword: reach }] }] } }
    - text: Enchanted creature can't attack or block.
      type: Enchantment — Aura
      means: [{ static: { of: host, changes: [{ mark: cant_attack }, { mark: cant_block }] } }]
    - text: Enchanted creature loses all abilities and has base power and toughness 0/2.
      type: Enchantment — Aura
      means: [{ static: { of: host, changes: [lose_abilities, { base_power: 0 }, { base_toughness: 2 }] } }]
    - text: You control enchanted creature.
      type: Enchantment — Aura
      means: [{ static: { of: host, changes: [control] } }]
    - text: "Equipped creature gets +1/+0 and has first strike.\nEquip {2}"
      type: Artifact — Equipment
      means:
        - { static: { of: host, changes: [{ size: [1, 0] }, { gain: [{ keyword: first strike }] }] } }
        - { keyword: equip }
        - activated:
            cost: [{ mana: '{2}' }]
            does: [{ attach: [this, { target: { of: [{ is: creature }, { of: you }] } }] }]
            limits: [sorcery]

    # Anthems and lords.
    - text: Creatures you control get +0/+2.
      type: Enchantment
      means: [{ static: { of: { each: [{ is: creature }, { of: you }] }, changes: [{ size: [0, 2] }] } }]
    - text: Other Otters you control get +1/+1 and have vigilance.
      means:
        - static:
            of: { each: [other, { is: otter }, { of: you }] }
            changes: [{ size: [1, 1] }, { gain: [{ keyword: vigilance }] }]
    - text: Other Otter creatures get +1/+1.
      means: [{ static: { of: { each: [other, { is: otter }, { is: creature }] }, changes: [{ size: [1, 1] }] } }]
    - text: Creatures your opponents control get -1/-0.
      means:
        - static:
            of: { each: [{ is: creature }, { of: opponent }] }
            changes: [{ size: [{ times: [1, -1] }, { times: [0, -1] }] }]

    # Conditions.
    - text: '~ gets +2/+2 as long as you control an Island.'
      means:
        - static:
            of: this
            changes: [{ size: [2, 2] }]
            when: [{ at_least: [{ count: [{ is: island }, { of: you }] }, 1] }]
    - text: As long as you have 25 or more life, ~ has flying.
      means:
        - static:
            of: this
            changes: [{ gain: [{ keyword: flying }] }]
            when: [{ at_least: [{ total: [life, you] }, 25] }]
    - text: During your turn, ~ has first strike.
      means: [{ static: { of: this, changes: [{ gain: [{ keyword: first strike }] }], when: [your_turn] } }]
    - text: Threshold — ~ gets +1/+1 as long as there are seven or more cards in your graveyard.
      means:
        - static:
            of: this
            changes: [{ size: [1, 1] }]
            when: [{ at_least: [{ count: [object, { in: graveyard }, { of: you }] }, 7] }]
    - text: '~ can''t attack unless defending player controls a Swamp.'
      means:
        - static:
            of: this
            changes: [{ mark: cant_attack }]
            when: [{ not: { at_least: [{ count: [{ is: swamp }, { of: defender }] }, 1] } }]

    # Sizes that count something.
    - text: '~''s power and toughness are each equal to the number of lands you control.'
      means:
        - static:
            of: this
            changes:
              - { base_power: { count: [{ is: land }, { of: you }] } }
              - { base_toughness: { count: [{ is: land }, { of: you }] } }
    - text: '~''s power is equal to the number of creature cards in your graveyard.'
      means:
        - static:
            of: this
            changes: [{ base_power: { count: [{ is: creature }, object, { in: graveyard }, { of: you }] } }]
    - text: '~ gets +1/+0 for each other artifact you control.'
      means:
        - static:
            of: this
            changes:
              - size:
                  - { times: [1, { count: [other, { is: artifact }, { of: you }] }] }
                  - { times: [0, { count: [other, { is: artifact }, { of: you }] }] }
