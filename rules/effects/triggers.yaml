summary: What sets a triggered ability off.

wordings:
  triggered:
    '<occasions>, if <condition>, <sentences>': { on: $occasions, when: [$condition], does: $sentences }
    '<occasions>, <sentences>': { on: $occasions, does: $sentences }
    '<chapters> (—|-) <sentences>': { on: [[other, this]], does: $sentences }

  chapters:
    '(i|ii|iii|iv|v|vi) [, <chapters>]': []

  # Each is a list of triggers.
  occasions:
    '(when|whenever) <events> [(and|or) <occasions>]': [$events, $occasions]
    'at <step> [(and|or) <occasions>]': [$step, $occasions]
    '(when|whenever) ~ <unread>': [[other, { both: [this, { unread: $unread }] }]]
    '(when|whenever|at) <unread>': [[other, { unread: $unread }]]

  step:
    'the beginning of your upkeep': [[upkeep, you]]
    "the beginning of (each|each player 's) upkeep": [[upkeep, { each: [player] }]]
    "the beginning of each opponent 's upkeep": [[upkeep, { each: [player, { of: opponent }] }]]
    "the beginning of the upkeep of enchanted <word> 's controller": [[upkeep, { controller_of: host }]]
    'the beginning of combat on your turn': [[combat, you]]
    'the beginning of each combat': [[combat, { each: [player] }]]
    'the beginning of your end step': [[end_step, you]]
    "the beginning of (each|the|each player 's) end step": [[end_step, { each: [player] }]]
    "the beginning of (your|each player 's) (draw step|(first|second|precombat|postcombat) main phase)": [[other, you]]
    '[the] end of combat': [[other, you]]

  events:
    '<one=event> [or <other=events>]': [$one, $other]

  event:
    '<actor> <happening>': [[$happening, $actor]]
    '<actor> <one=happening> or <other=happening>': [[$one, $actor], [$other, $actor]]
    '<so_many> enters? under your control': [[enters, { each: [$so_many, { of: you }] }]]
    "<so_many> enters? under an opponent 's control": [[enters, { each: [$so_many, { of: opponent }] }]]
    '~ or <so_many> enters? under your control': [[enters, { both: [this, { each: [$so_many, { of: you }] }] }]]
    '<actor> (blocks|becomes blocked by|blocks or becomes blocked by) (a|an) <things>': [[other, { each: [$things, fighting_this] }]]
    'you cast ~': [[other, this]]
    'you cast <so_many>': [[is_cast, { each: [$so_many, { of: you }] }]]
    'an opponent casts <so_many>': [[is_cast, { each: [$so_many, { of: opponent }] }]]
    'a player casts <so_many>': [[is_cast, { each: $so_many }]]
    'you cast a spell that targets ~': [[is_targeted, this]]
    'you (cast your second spell|draw your second card) each turn': [[other, you]]
    'you attack': [[declares_attack, you]]
    'you attack with <how_many> [or more] <things>': [[other, you]]
    '~ and at least <number> other creatures attack': [[other, this]]
    'you gain life': [[gains_life, you]]
    'you draw a card': [[draws, you]]
    'an opponent draws a card': [[draws, { each: [player, { of: opponent }] }]]
    'you (cycle or discard|cycle|discard) (a|another) card': [[other, you]]
    'you (scry|surveil|get one or more {e}|commit a crime|lose life)': [[other, you]]
    'you (exert|cycle|sacrifice) ~': [[other, this]]
    'you (exert|sacrifice) <so_many>': [[other, { each: [$so_many, { of: you }] }]]
    'you unlock this door': [[enters, this]]

  actor:
    '~': this
    '(enchanted|equipped) (<card_type>|<subtype>)': host
    '<so_many>': { each: $so_many }
    '~ or <so_many>': { both: [this, { each: $so_many }] }

  happening:
    'enters?': enters
    '(dies?|is put into a graveyard from the battlefield|is put into your graveyard from the battlefield)': dies
    'leaves? the battlefield': leaves
    'attacks?': attacks
    'blocks?': blocks
    'becomes? blocked': is_blocked
    'deals? combat damage to (a player|an opponent|a player or planeswalker|a player or battle)': hits_player
    'deals? damage to (a player|an opponent)': hits_player
    "(attacks alone|attacks and isn't blocked|becomes tapped|becomes untapped|is turned face up|is dealt damage|explores|exploits a creature)": other
    '(deals damage|deals combat damage|becomes monstrous|transforms|is tapped for mana)': other
    'becomes the target of a spell [or ability] [an opponent controls|you control]': other
