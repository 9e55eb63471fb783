summary: Lines that no primitive can express, but that touch less than their words suggest. They still count as unread.

wordings:
  # A ban takes plays away, so it cannot be what allowed one.
  one_static:
    "<things> can't attack you [or (a planeswalker|planeswalkers) you control] unless their controller pays <mana> for each <words>":
      { unread: { words: { text: $text, touches: [] } } }
    "(you|players|each player|your opponents|each opponent) can't (cast <words>|search libraries)":
      { unread: { words: { text: $text, touches: [] } } }
    'any player may pay <mana> for that player to ignore this effect until end of turn':
      { unread: { words: { text: $text, touches: [] } } }

    # These change one amount, and nothing else.
    'if one or more [<counter_kind>] counters would be put on <words>, [twice] that many <more=words> instead':
      { unread: { words: { text: $text, touches: [counters, wide] } } }
    'if you would get one or more counters, you get <words> instead': { unread: { words: { text: $text, touches: [counters, wide] } } }
    'if one or more tokens would be created under your control, twice that many of those tokens are created instead':
      { unread: { words: { text: $text, touches: [tokens, wide] } } }
    'if you would gain life, you gain (twice that much life|that much life plus <digits>) instead':
      { unread: { words: { text: $text, touches: [life, wide] } } }
    "you may play (lands from the top of your library|the top card of your library if it 's a land card)":
      { unread: { words: { text: $text, touches: [zones, costs] } } }

  change:
    "can't attack you [or (a planeswalker|planeswalkers) you control]": { unread: { text: $text, touches: [] } }

  card_line:
    'cast ~ only (during|before|after) <words> [.]': [{ casting: { only_if: { unread: { text: $text, touches: [] } } } }]

  # Not knowing the answer already casts doubt on all that depends on it.
  one_condition:
    'you (win|lose) the flip': { unread: { text: $text, touches: [] } }
    "you've cast (a|an|another|<number> or more) <things> this turn": { unread: { text: $text, touches: [] } }
    'you cast (~|it) [from your hand|during your main phase]': { unread: { text: $text, touches: [] } }

  # A copy of a spell changes no permanent for good, as a copy of a permanent would.
  clause:
    'you may choose new targets for (the copy|the copies|that copy)': { unread: { text: $text, touches: [] } }
  action:
    'copy (that spell|target instant or sorcery spell [you control])':
      { unread: { text: $text, touches: [costs, damage, life, zones, draws, tokens, counters, brief] } }

examples:
  no_match:
    - text: If one or more +1/+1 counters would be put on an Elf you control, that many plus two +1/+1 counters are put on it instead.
      touches: [counters]
    - text: If you would get one or more counters, you get twice that many instead.
      touches: [counters]
    - text: If one or more tokens would be created under your control, twice that many of those tokens are created instead.
      touches: [tokens]
    - text: If you would gain life, you gain that much life plus 2 instead.
      touches: [life]
    - text: You may play the top card of your library if it's a land card.
      touches: [zones, costs]
    - text: Creatures can't attack you unless their controller pays {1} for each of those creatures.
      type: Enchantment
      touches: []
    - text: Your opponents can't cast spells during combat.
      touches: []
    - text: Players can't search libraries. Any player may pay {3} for that player to ignore this effect until end of turn.
      touches: []
    - text: Enchanted creature can't attack you or planeswalkers you control.
      type: Enchantment — Aura
      touches: []
    - text: Cast this spell only during combat.
      type: Sorcery
      touches: []
    - text: Flip a coin. If you win the flip, draw a card.
      type: Sorcery
      touches: []
    - text: '~ has flying as long as you''ve cast an artifact spell this turn.'
      touches: []
    - text: When ~ enters, if you cast it from your hand, draw a card.
      touches: []
    - text: Copy target instant or sorcery spell. You may choose new targets for the copy.
      type: Sorcery
      touches: [damage, zones, life, costs, draws, counters, tokens]
