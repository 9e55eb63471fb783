id: lock_piece
summary: A permanent that keeps opponents from playing normally.
match:
  - text:
      - "(players?|opponents?) can't (cast|play|draw|search|untap|activate|attack|get)"
      - '(players?|opponents?) can (cast spells only|only cast)'
      - '\bspells [^.]*(cost \{.\} more|can''t be cast)|each spell [^.]*costs? [^.]*(more|three mana)'
      - '\bcreatures [^.]*can''t attack'
      - 'no more than [a-z]+ creatures? can attack'
      - "(creatures|lands|artifacts|permanents|islands)[^.]* don't untap during their"
      - 'players skip their'
      - "activated abilities of [^.]*can't be activated"
      - 'your opponents control enter tapped|^(artifacts|permanents)[^.]* enter tapped'
      - "don't cause abilities"
      - '^nonbasic lands are'
      - '^whenever (a player|an opponent) casts [^.]*, counter (it|that spell)'
      - "^at the beginning of each (player|opponent)'s upkeep, that player sacrifices"
    without: ['this turn|next turn', '^enchanted', 'spells you cast cost', 'that targets? (~|an? |you)|cast this way', <one_shot>]
    not_types: [instant, sorcery]
examples:
  match:
    - { type: Enchantment, text: "Each player can't cast more than two spells each turn." }
    - { type: Artifact, text: 'Creature spells cost {1} more to cast.' }
  no_match:
    - { type: Instant, text: "Your opponents can't cast spells this turn." }
    - { type: Enchantment — Aura, text: "Enchanted creature can't attack." }
    - { type: Creature, text: 'Spells your opponents cast that target a Crab you control cost {2} more to cast.' }
