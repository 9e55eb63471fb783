summary: Lines that must stay unread, each with what it casts doubt on.

examples:
  no_match:
    - text: If a source you control would deal damage, it deals triple that damage instead.
      touches: [damage, zones, life]
    - text: You may have ~ enter as a copy of any artifact on the battlefield.
      touches: [size, types, keywords, zones]
    - text: Skip your draw step.
      touches: [draws, turns]
    - text: The "legend rule" doesn't apply to Goblins.
      type: Enchantment
      touches: [limits]
    - text: Exchange control of two target lands.
      type: Sorcery
      touches: [control]
    - text: Lands you control produce twice as much mana.
      touches: [mana]

    # A keyword that is not known may do almost anything to its own card.
    - text: Glimmerstep 2
      touches: [size, types, keywords, combat, damage, zones, costs, taps, targets, counters]

    # Only the part that is not understood casts doubt.
    - text: When ~ enters, draw a card, then hum a tune.
      touches: []
    - text: '~ gets +2/+2 as long as the moon is full.'
      touches: []
    - text: Destroy target creature with the longest name.
      type: Sorcery
      touches: []
