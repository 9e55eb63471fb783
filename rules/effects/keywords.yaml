summary: Keywords. The first few are marks that the combat model knows; the rest are spelt out as other abilities.

wordings:
  keywords:
    '<keyword> [(,|;) <keywords>]': [$keyword, $keywords]

  keyword_name:
    '(flying|reach|first strike|double strike|trample|deathtouch|lifelink|vigilance|haste|menace|defender)': $text
    '(indestructible|hexproof|shroud|infect|wither|flash|changeling)': $text
    '(shadow|horsemanship|prowess|cycling|flashback|embalm|eternalize|decayed|toxic)': $text

  keyword:
    # Evasion.
    'fear': [{ keyword: fear }, { static: { of: this, changes: [{ blocked_only_by: [{ any: [{ is: artifact }, { is: B }] }] }] } }]
    'intimidate': [{ keyword: intimidate }, { static: { of: this, changes: [{ blocked_only_by: [{ any: [{ is: artifact }, shares_color] }] }] } }]
    'skulk': [{ keyword: skulk }, { static: { of: this, changes: [{ blocked_only_by: [{ at_most: [power, { total: [power, this] }] }] }] } }]
    'horsemanship': [{ keyword: horsemanship }, { static: { of: this, changes: [{ blocked_only_by: [{ with: horsemanship }] }] } }]
    'shadow':
      [{ keyword: shadow }, { static: { of: this, changes: [{ blocked_only_by: [{ with: shadow }] }, { blocks_only: [{ with: shadow }] }] } }]
    '<landwalk>':
      - keyword: $text
      - static: { of: this, changes: [{ mark: unblockable }], when: [{ at_least: [{ count: [{ is: $landwalk }, { of: defender }] }, 1] }] }
    'protection from <protections>': [{ keyword: $text }, { static: { of: this, changes: [{ protected_from: [{ any: $protections }] }] } }]
    'hexproof from <protections>': [{ keyword: $text }]
    'ward [—] <costs>':
      [{ keyword: ward }, { triggered: { on: [[other, this]], does: [nothing] } }, { static: { of: this, changes: [{ mark: warded }] } }]

    # Combat.
    'prowess':
      - keyword: prowess
      - triggered:
          on: [[is_cast, { each: [{ not: { is: creature } }, { of: you }] }]]
          does: [{ change: { of: this, changes: [{ size: [1, 1] }], until: end_of_turn } }]
    'exalted':
      - keyword: exalted
      - triggered:
          on: [[attacks, { each: [{ is: creature }, { of: you }] }]]
          when: [{ at_most: [{ count: [attacking] }, 1] }]
          does: [{ change: { of: it, changes: [{ size: [1, 1] }], until: end_of_turn } }]
    'battle cry':
      - keyword: battle cry
      - triggered: { on: [[attacks, this]], does: [{ change: { of: { each: [other, attacking] }, changes: [{ size: [1, 0] }], until: end_of_turn } }] }
    'melee':
      - keyword: melee
      - triggered: { on: [[attacks, this]], does: [{ may: { does: [{ change: { of: this, changes: [{ size: [1, 1] }], until: end_of_turn } }] } }] }
    'bushido <number>':
      - keyword: bushido
      - triggered:
          on: [[blocks, this], [is_blocked, this]]
          does: [{ change: { of: this, changes: [{ size: [$number, $number] }], until: end_of_turn } }]
    'flanking':
      - keyword: flanking
      - triggered:
          on: [[is_blocked, this]]
          does: [{ may: { does: [{ change: { of: { each: [fighting_this] }, changes: [{ size: [-1, -1] }], until: end_of_turn } }] } }]
    'afflict <number>': [{ keyword: afflict }, { triggered: { on: [[is_blocked, this]], does: [{ by: [defender, [{ life: { minus: $number } }]] }] } }]
    'annihilator <number>':
      - keyword: annihilator
      - triggered:
          on: [[attacks, this]]
          does: [{ by: [defender, [{ sacrifice: { chosen: { of: [{ is: permanent }, { of: actor }], count: $number } } }]] }]
    'mentor':
      - keyword: mentor
      - triggered:
          on: [[attacks, this]]
          does:
            - counters: { on: { target: { of: [attacking, { not: { at_least: [power, { total: [power, this] }] } }] } }, kind: +1/+1, count: 1 }
    'renown <number>':
      - keyword: renown
      - triggered:
          on: [[hits_player, this]]
          when: [{ not: { fits: [this, [{ marked: spent }]] } }]
          does: [{ counters: { on: this, kind: +1/+1, count: $number } }, { change: { of: this, changes: [{ mark: spent }] } }]
    'toxic <digits>': [{ keyword: toxic }, { static: { of: this, changes: [{ toxic: $digits }] } }]
    'decayed':
      - keyword: decayed
      - static: { of: this, changes: [{ mark: cant_block }, { mark: attacks_once }] }
      - triggered: { on: [[attacks, this]], does: [{ change: { of: this, changes: [{ mark: temporary }] } }] }
    'mobilize <number>':
      - keyword: mobilize
      - triggered:
          on: [[attacks, this]]
          does:
            - tokens: [$number, { is: [R, warrior, creature], size: [1, 1], tapped: true, attacking: true }]
            - change: { of: it, changes: [{ mark: temporary }] }
    'firebending <number>': [{ keyword: firebending }, { triggered: { on: [[attacks, this]], does: [{ mana: { options: ['{r}'], times: $number } }] } }]
    'unleash':
      - keyword: unleash
      - enters: { of: this, does: [{ may: { does: [{ counters: { on: it, kind: +1/+1, count: 1 } }] } }] }
      - static: { of: this, changes: [{ mark: cant_block }], when: [{ fits: [this, [{ counter: +1/+1 }]] }] }
    'riot':
      - keyword: riot
      - static: { of: this, changes: [{ gain: [{ keyword: haste }] }], when: [{ not: { fits: [this, [{ counter: +1/+1 }]] } }] }

    # Auras, Equipment and Vehicles.
    'enchant <things>': [{ enchant: $things }]
    'equip [<things>] [—] <costs>':
      - keyword: equip
      - activated: { cost: $costs, does: [{ attach: [this, { target: { of: [{ is: creature }, { of: you }] } }] }], limits: [sorcery] }
    'living weapon':
      - keyword: living weapon
      - triggered: { on: [[enters, this]], does: [{ tokens: [1, { is: [B, germ, creature], size: [0, 0] }] }, { attach: [this, it] }] }
    'for mirrodin!':
      - keyword: for mirrodin!
      - triggered: { on: [[enters, this]], does: [{ tokens: [1, { is: [R, rebel, creature], size: [2, 2] }] }, { attach: [this, it] }] }
    'job select':
      - keyword: job select
      - triggered: { on: [[enters, this]], does: [{ tokens: [1, { is: [hero, creature], size: [1, 1] }] }, { attach: [this, it] }] }
    'bestow <mana>':
      - keyword: bestow
      - casting: { instead: { cost: [{ mana: $mana }] } }
      - static: { of: this, changes: [{ is_not: creature }, { becomes: [aura] }], when: [{ fits: [this, [attached]] }] }
    'reconfigure <mana>':
      - keyword: reconfigure
      - activated: { cost: [{ mana: $mana }], does: [{ attach: [this, { target: { of: [other, { is: creature }, { of: you }] } }] }], limits: [sorcery] }
      - static: { of: this, changes: [{ is_not: creature }], when: [{ fits: [this, [attached]] }] }
    'crew <digits>':
      - keyword: crew
      - activated: { cost: [{ crew: $digits }], does: [{ change: { of: this, changes: [{ becomes: [artifact, creature] }], until: end_of_turn } }] }
    'saddle <digits>': [{ keyword: saddle }, { activated: { cost: [{ crew: $digits }], does: [nothing], limits: [sorcery] } }]
    'umbra armor': [{ keyword: umbra armor }, { static: { of: host, changes: [{ mark: regenerates }] } }]

    # Other ways to cast.
    '<name=extra_cost> [—] <costs> [and/or <mana>]': [{ keyword: $name }, { casting: { kicker: $costs } }]
    '<name=repeated_cost> [—] <costs>':
      [{ keyword: $name }, { casting: { kicker: $costs } }, { spell: [{ unread: { '+': $unread_text, touches: [] } }] }]
    '<name=from_graveyard_cost> [—] <costs>': [{ keyword: $name }, { casting: { instead: { cost: $costs, from: graveyard } } }]
    '(jump-start|retrace|aftermath)': [{ keyword: $text }, { casting: { instead: { from: graveyard } } }]
    '<name=face_down_cost> [—] <costs>': [{ keyword: $name }, { casting: { face_down: { cost: [{ mana: '{3}' }], turn_up: $costs } } }]
    'dash <mana>':
      [{ keyword: dash }, { casting: { instead: { cost: [{ mana: $mana }], then: [{ gain: [{ keyword: haste }] }, { mark: temporary }] } } }]
    'blitz <costs>': [{ keyword: blitz }, { casting: { instead: { cost: $costs, then: [{ gain: [{ keyword: haste }] }, { mark: temporary }] } } }]
    'warp [—] <costs>': [{ keyword: warp }, { casting: { instead: { cost: $costs, then: [{ mark: temporary }] } } }]
    'evoke [—] <costs>': [{ keyword: evoke }, { casting: { instead: { cost: $costs, then: [{ mark: temporary }] } } }]
    'spectacle <mana>':
      - keyword: spectacle
      - casting: { instead: { cost: [{ mana: $mana }], when: [{ at_least: [{ total: [life_lost, { each: [player, { of: opponent }] }] }, 1] }] } }
    'surge <mana>': [{ keyword: surge }, { casting: { instead: { cost: [{ mana: $mana }], when: [{ at_least: [{ total: [cast, you] }, 1] }] } } }]
    '(overload|awaken <digits> —|prototype|cleave|mutate|impending <digits> —|emerge) <mana> [— <size>]':
      - casting: { instead: { cost: [{ mana: $mana }], then: [{ unread: { text: its other cost, touches: [size, types, keywords] } }] } }
      - unread: { words: $unread_text, about: this }
    '(miracle|prowl|freerunning|sneak|web-slinging) <mana>':
      [{ casting: { instead: { cost: [{ mana: $mana }], when: [{ unread: $unread_text }] } } }]
    'suspend <number> — <mana>': [{ casting: { instead: { cost: [], from: exile, then: [{ gain: [{ keyword: haste }] }] } } }]
    '(madness|foretell|plot) <mana>': [nothing]
    'convoke': [{ keyword: convoke }, { casting: { helped_by: [{ is: creature }, { of: you }] } }]
    'improvise': [{ keyword: improvise }, { casting: { helped_by: [{ is: artifact }, { of: you }] } }]
    'delve': [{ keyword: delve }, { casting: { helped_by: [object, { in: graveyard }, { of: you }] } }]
    'affinity for <things>': [{ keyword: affinity }, { cost_change: { by: { minus: { count: [$things, { of: you }] } } } }]
    'undaunted': [{ keyword: undaunted }, { cost_change: { by: { minus: { count: [player, { of: opponent }] } } } }]

    # Abilities of a card in hand or in the graveyard.
    'cycling [—] <costs>':
      - keyword: cycling
      - activated: { cost: [$costs, { do: [{ move: { what: this, to: graveyard } }] }], does: [{ draw: 1 }], limits: [{ from: hand }] }
    '(basic landcycling|landcycling|plainscycling|islandcycling|swampcycling|mountaincycling|forestcycling|transmute) <mana>':
      - keyword: cycling
      - activated:
          cost: [{ mana: $mana }, { do: [{ move: { what: this, to: graveyard } }] }]
          does: [{ find: { what: { of: [object] }, to: hand } }]
          limits: [{ from: hand }]
    'embalm [—] <costs>':
      - keyword: embalm
      - activated:
          cost: [$costs, { do: [{ move: { what: this, to: exile } }] }]
          does: [{ tokens: [1, { copy_of: this }] }]
          limits: [sorcery, { from: graveyard }]
    'eternalize [—] <costs> [<mana>]':
      - keyword: eternalize
      - activated:
          cost: [$costs, { do: [{ move: { what: this, to: exile } }] }]
          does: [{ tokens: [1, { copy_of: this }] }, { change: { of: it, changes: [{ base_power: 4 }, { base_toughness: 4 }] } }]
          limits: [sorcery, { from: graveyard }]
    'unearth <mana>':
      - keyword: unearth
      - activated:
          cost: [{ mana: $mana }]
          does:
            - move: { what: this, to: battlefield }
            - change: { of: this, changes: [{ gain: [{ keyword: haste }] }, { mark: temporary }] }
          limits: [sorcery, { from: graveyard }]

    # Entering, dying and growing.
    'fabricate <number>':
      - keyword: fabricate
      - triggered:
          on: [[enters, this]]
          does:
            - modes:
                least: 1
                most: 1
                of: [{ tokens: [$number, { is: [artifact, servo, creature], size: [1, 1] }] }, { counters: { on: this, kind: +1/+1, count: $number } }]
    'afterlife <number>':
      - keyword: afterlife
      - triggered: { on: [[dies, this]], does: [{ tokens: [$number, { is: [W, B, spirit, creature], size: [1, 1], text: [flying] }] }] }
    'undying':
      - keyword: undying
      - triggered: { on: [[dies, this]], does: [{ may: { does: [{ move: { what: this, to: battlefield } }, { counters: { on: this, kind: +1/+1, count: 1 } }] } }] }
    'persist':
      - keyword: persist
      - triggered: { on: [[dies, this]], does: [{ may: { does: [{ move: { what: this, to: battlefield } }, { counters: { on: this, kind: -1/-1, count: 1 } }] } }] }
    '<name=starts_with_counters> <number>': [{ keyword: $name }, { enters: { of: this, does: [{ counters: { on: it, kind: +1/+1, count: $number } }] } }]
    'bloodthirst <number>':
      - keyword: bloodthirst
      - enters:
          of: this
          when: [{ at_least: [{ total: [life_lost, { each: [player, { of: opponent }] }] }, 1] }]
          does: [{ counters: { on: it, kind: +1/+1, count: $number } }]
    'evolve':
      - keyword: evolve
      - triggered: { on: [[other, this]], does: [{ may: { does: [{ counters: { on: this, kind: +1/+1, count: 1 } }] } }] }
    'outlast <mana>':
      - keyword: outlast
      - activated: { cost: [{ mana: $mana }, tap], does: [{ counters: { on: this, kind: +1/+1, count: 1 } }], limits: [sorcery] }
    'level up <mana>':
      - keyword: level up
      - activated: { cost: [{ mana: $mana }], does: [{ counters: { on: this, kind: level, count: 1 } }], limits: [sorcery] }
    '<name=upkeep_cost> [—] <costs>':
      - keyword: $name
      - triggered: { on: [[upkeep, you]], does: [{ unless: { player: you, pays: $costs, does: [{ sacrifice: this }] } }] }
    'extort':
      - keyword: extort
      - triggered:
          on: [[is_cast, { each: [{ of: you }] }]]
          does: [{ may: { cost: [{ mana: '{w/b}' }], does: [{ by: [{ each: [player, { of: opponent }] }, [{ life: -1 }]] }, { may: { does: [{ life: 1 }] } }] } }]
    'ascend':
      - keyword: ascend
      - static: { of: you, changes: [{ mark: blessed }], when: [{ at_least: [{ count: [{ is: permanent }, { of: you }] }, 10] }] }

    # These change nothing that is kept track of, or show in a log as events of their own.
    '(devoid|partner|split second|fuse|rebound|ingest|daybound|nightbound)': [{ keyword: $text }]
    '<keyword_name>': [{ keyword: $keyword_name }]

  # Keywords that work alike.
  extra_cost: { '(kicker|multikicker|buyback|offspring|squad)': $text }
  repeated_cost: { '(entwine|escalate|replicate)': $text }
  from_graveyard_cost: { '(flashback|harmonize|escape|disturb|mayhem)': $text }
  face_down_cost: { '(morph|megamorph|disguise)': $text }
  starts_with_counters: { '(modular|graft)': $text }
  upkeep_cost: { '(echo|cumulative upkeep)': $text }

  landwalk:
    'plainswalk': plains
    'islandwalk': island
    'swampwalk': swamp
    'mountainwalk': mountain
    'forestwalk': forest

  protections:
    '<protection> [(, and from|and from|, from) <protections>]': [$protection, $protections]
  protection:
    'everything': object
    '(all colors|each color)': { not: colorless }
    '<adjective>': $adjective
    '<things>': { all: $things }
    '<unread>': { unread: $unread }
