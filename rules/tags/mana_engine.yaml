id: mana_engine
summary: Makes more mana turn after turn than one rock would.
match:
  - text:
      - '\badds? (an additional|one additional)|(taps?|tapped) [^.]*for mana, [^.]*(adds? |produces (twice|three times))'
      - '(play (an|two|any number of) (additional )?lands?) on each of'
      - 'you control (have|has) "\{t\}: add'
      - 'untap all (lands|permanents) you control during'
    not_types: [instant, sorcery]
  - text:
      - '\bcreates? [^.]*(treasure|powerstone|gold) token'
      - '\bput [^.]*\bland cards? [^.]*onto the battlefield'
      - 'search your library for [^.]*\b<land_word>\b[^.]* onto the battlefield'
      - '\badd (\{.\} for each|an amount of|x mana)'
    with: <repeatable>
    without: <one_shot>
    not_types: [instant, sorcery]
  - text: '\badd (\{|[a-z]+ mana)'
    with: <recurring>
    not_types: [instant, sorcery]
examples:
  match:
    - { type: Enchantment, text: 'At the beginning of your upkeep, create a Treasure token.' }
    - { type: Enchantment, text: 'Whenever you tap a land for mana, add one mana of any type that land produced.' }
  no_match:
    - { type: Artifact, text: '{T}: Add {C}.' }
