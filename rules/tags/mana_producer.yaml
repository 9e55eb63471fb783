id: mana_producer
summary: Taps for mana turn after turn. The amount is net of the cost to activate.
match:
  - { types: plains, mana: '{W}' }
  - { types: island, mana: '{U}' }
  - { types: swamp, mana: '{B}' }
  - { types: mountain, mana: '{R}' }
  - { types: forest, mana: '{G}' }
  - { names: [Wastes, Snow-Covered Wastes], mana: '{C}' }
  - text: '<tap_for_mana>(?<mana><mana_options>)( ?[a-z]+)?'
    except: 'sacrifice|(exile|discard) ~|\. if .* instead$| for$'
    without: <not_for_spells>
    face_up: true
  - text:
      - '<tap_for_mana>(?<amount><number>) mana (of any one|of the chosen|of that)'
      - '<tap_for_mana>(?<amount><number>) mana of any (color|type)'
    except: 'sacrifice|(exile|discard) ~|\. if'
    without: <not_for_spells>
    face_up: true
    mana: '{W} or {U} or {B} or {R} or {G}'
  - text:
      - '<tap_for_mana>(?<amount><number>) mana (in any combination of colors|of different|of any of|of one of)'
      - '<tap_for_mana><symbols> or (?<amount>one) mana of the chosen'
      - '<tap_for_mana>(?<amount>an amount of|that much|one) mana of (that|each|any one|the chosen)'
    except: 'sacrifice|(exile|discard) ~'
    without: <not_for_spells>
    face_up: true
    mana: '{W/U/B/R/G}'
  - text:
      - '<tap_for_mana>(?<amount>an amount of|that much|x|two|three|four|five|six|seven) (?<mana><symbols>)'
      - '<tap_for_mana>(?<amount><number>) mana in any combination of (?<mana>\{[^.]*\})'
      - '<tap_for_mana>(?<mana><mana_options>) (?<amount>for each)'
    except: 'sacrifice|(exile|discard) ~|\. if'
    without: <not_for_spells>
    face_up: true
  # Lands that give themselves a basic type or a mana ability.
  - { text: '^each land is a swamp', types: land, mana: '{B}' }
  - { text: '^each land is a forest', types: land, mana: '{G}' }
  - { text: '^i — ~ gains "\{t\}: add (?<mana><symbols>)', types: land }
  - { text: '~ is the chosen type|as a copy of any land', types: land, mana: '{W/U/B/R/G}' }
examples:
  match:
    - { name: 'Forest', amount: 1, colors: G }
    - { name: 'Wastes', amount: 1, colors: C }
    - { type: Land — Island Swamp, text: '({T}: Add {U} or {B}.)', amount: 1, colors: UB }
    - type: Land
      text: "{T}: Add {C}.\n{T}: Add {R}, {G}, or {W}. This land deals 1 damage to you."
      amount: 1
      colors: WRGC
    - { type: Land, text: '{T}: Add {G}{U}.', amount: 2, colors: UG }
    - { type: Artifact, text: '{1}, {T}: Add {W}{B}.', amount: 1, colors: WB }
    - { type: Artifact, text: '{T}: Add three mana of any one color.', amount: 3, colors: WUBRG }
    - { type: Land, text: "{T}: Add {C}.\n{1}, {T}: Add one mana of any color.", amount: 1, colors: C }
    - { type: Land, text: '{T}: Add {C}. If you control a Tower, add {C}{C}{C} instead.', amount: 1, colors: C }
    - { type: Creature, text: '{T}: Add {G} to your mana pool for each Bear you control.', colors: G }
    - { type: Instant // Land, text: "Draw a card.\n//\n{T}: Add {U}.", amount: 1, colors: U }
    - { type: Land, text: '{3}, {T}: Add {U} for each Crab you control.', colors: U }
    - { type: Land, text: 'Each land is a Forest in addition to its other land types.', amount: 1, colors: G }
    - { type: Creature, text: '{T}: Add {G}. If you control a Crab, add five {G} instead.', amount: 1 }
  no_match:
    - { type: Artifact, text: '{T}, Sacrifice this artifact: Add one mana of any color.' }
    - { type: Enchantment, text: 'Creatures you control have "{T}: Add {G}."' }
    - { type: Enchantment // Land, text: "Scry 1.\n//\n{T}: Add {U}." }
    - { type: Creature, text: '{T}: Add {C}{C}. Spend this mana only to activate abilities.' }
