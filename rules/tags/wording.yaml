id: wording
summary: What the other tags share. It is not a tag itself.

# Applied in order, to whole words of the lower-cased text.
rewrites:
  enters the battlefield: enters
  enter the battlefield: enter
  entered the battlefield: entered
  entering the battlefield: entering
  comes into play: enters
  when ~ enter,: when ~ enters,
  converted mana costs: mana values
  converted mana cost: mana value
  his or her: their
  he or she: they
  him or her: them
  ' to your mana pool': ''
  shuffle your library: shuffle
  shuffles their library: shuffles
  activate this ability only: activate only
  any time you could cast a sorcery: as a sorcery
  is unblockable: can't be blocked
  target creature or player: any target
  damage to them: damage to that player
  deals one damage: deals 1 damage
  '{t}:add': '{t}: add'
  colorless treasure artifact token: treasure token
  colorless treasure artifact tokens: treasure tokens
  ' with "{t}, sacrifice this artifact: add one mana of any color."': .
  ' they have "{t}, sacrifice this artifact: add one mana of any color."': ''
  totem armor: umbra armor
  this artifact: '~'
  this attraction: '~'
  this aura: '~'
  this battle: '~'
  this card: '~'
  this case: '~'
  this class: '~'
  this creature: '~'
  this enchantment: '~'
  this equipment: '~'
  this land: '~'
  this permanent: '~'
  this planeswalker: '~'
  this room: '~'
  this saga: '~'
  this siege: '~'
  this sorcery: '~'
  this spacecraft: '~'
  this spell: '~'
  this token: '~'
  this vehicle: '~'

# A log may name a basic land and say nothing else about it.
type_lines:
  Plains: Basic Land — Plains
  Island: Basic Land — Island
  Swamp: Basic Land — Swamp
  Mountain: Basic Land — Mountain
  Forest: Basic Land — Forest
  Wastes: Basic Land
  Snow-Covered Plains: Basic Snow Land — Plains
  Snow-Covered Island: Basic Snow Land — Island
  Snow-Covered Swamp: Basic Snow Land — Swamp
  Snow-Covered Mountain: Basic Snow Land — Mountain
  Snow-Covered Forest: Basic Snow Land — Forest
  Snow-Covered Wastes: Basic Snow Land

fragments:
  # The start of an ability, after any label such as "landfall — ".
  start: '^([^.:"]* — )?'
  number: '\d+|x|an?|one|two|three|four|five|six|seven|eight|nine|ten|thirteen'
  symbols: '(\{[wubrgc]\})+'
  mana_options: '<symbols>(,? (or )?<symbols>)*'
  any_color: 'mana (of any|in any combination|of the chosen|of that|of different|of each|of one of)'
  # A cost that taps the card, up to the mana that it makes.
  tap_for_mana: '^([^.:"]* — )?(?<cost>[^:"]*\{t\}[^:"]*): ([^"]*?[.,] )??(you )?add '
  activated: '^[^."]*: '
  recurring: '<start>(whenever|at the beginning of (your|each|the end|combat|the upkeep))|^[^."]* and (whenever|at the beginning)'
  repeatable: '<recurring>|<activated>|^(enchanted|equipped) [^."]* "(whenever|at the beginning|[^."]*: )'
  # An ability that spends the card, works from another zone, or is a planeswalker's big finish.
  one_shot: '^[^."]*(sacrifice|exile|discard) (~|it)[^.:"]*: |^-([4-9]|\d\d|x): |^(exhaust|power-up) — |activate only once\.'
  # Mana that cannot pay for a spell, or comes only once.
  not_for_spells: "spend this mana only to (activate|pay|turn)|can't be spent to cast spells|^exhaust — "
  basic_type: 'plains|island|swamp|mountain|forest'
  land_word: 'lands?|plains|islands?|swamps?|mountains?|forests?|gates?|deserts?'
  permanent_word: 'creatures?|permanents?|artifacts?|enchantments?|planeswalkers?|battles?|lands?|tokens?'
  player_target: 'any (other )?target|(target|each|that|defending|enchanted|the chosen) (other )?(player|opponent)|each of your opponents|the player|its controller|that [a-z]+''s controller|each [a-z ]+ and each (player|opponent)'
  team: 'creatures|[a-z]+s you control|creature tokens|each (other )?([a-z-]+ )?creature'
  # Adjectives, then a word for something on the battlefield.
  noun_phrase: '([a-z/-]+,? )*?(<permanent_word>|auras?|equipment|vehicles?|spacecraft|walls?)\b'
  # What may stand between a verb and "target".
  how_many: '(up to [a-z]+ |any number of |another |[a-z]+ |one or two |~ and )?(other |another )?'
  creature_target: 'any (other |of those )?target|(each of )?<how_many>(targets|target ([a-z,/-]+ )*?creature)'
  # An ability that a creature has from the moment it arrives, and that flash therefore makes a surprise.
  on_arrival: '<start>when(ever)? ~ enters'
