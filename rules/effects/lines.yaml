summary: What a whole line is, as a list of abilities.

wordings:
  permanent_line:
    '<card_line>': $card_line
    '<triggered>': [{ triggered: $triggered }]
    '<activated>': [{ activated: $activated }]
    '<statics>': $statics
    '(max speed|solved) — <permanent_line>':
      [{ static: { of: this, changes: [{ gain: $permanent_line }], when: [{ unread: { text: whether it has begun, touches: [] } }] } }]
    '<label> <permanent_line>': $permanent_line
    'level <least=digits> - <most=digits>':
      - section: [{ at_least: [{ total: [{ counters: level }, this] }, $least] }, { at_most: [{ total: [{ counters: level }, this] }, $most] }]
    'level <digits> +': [{ section: [{ at_least: [{ total: [{ counters: level }, this] }, $digits] }] }]
    '<base_size>': [{ static: { of: this, changes: $base_size } }]
    '<mana>: level <digits>':
      [{ activated: { cost: [{ mana: $mana }], does: [nothing], limits: [sorcery] } }, { section: [{ unread: { text: its level, touches: [] } }] }]
    # A keyword that is not known.
    '<word> [<digits>|<mana>|x]':
      - unread:
          words: { '+': $unread_text, touches: [size, types, keywords, combat, damage, zones, costs, counters, taps, targets] }
          about: this

  spell_line:
    '<card_line>': $card_line
    '<activated>': [{ activated: $activated }]
    'when you (cast|cycle) ~, <sentences>': [{ triggered: { on: [[other, this]], does: $sentences } }]
    '<label> <spell_line>': $spell_line
    '<sentences>': [{ spell: $sentences }]

  logged_line:
    '<triggered>': [{ triggered: $triggered }]
    '<activated>': [{ activated: $activated }]
    '<keywords>': $keywords
    '<label> <logged_line>': $logged_line
    '<sentences>': [{ spell: $sentences }]

  # An ability word, or a name for flavour.
  label:
    '<word> [<second=word> [<third=word> [<fourth=word>]]] [<digits>] [!] (—|-)': []

  # What a card of any type may say.
  card_line:
    '<keywords> [.]': $keywords
    'as an additional cost to cast ~, <costs> [.]': [{ casting: { extra: $costs } }]
    'as an additional cost to cast ~, you may <costs> [.]': [{ casting: { kicker: $costs } }]
    'as an additional cost to cast ~, <one=cost> or <other=cost> [.]': [{ casting: { extra: [{ unread: { text: a choice of costs, touches: [] } }] } }]
    '[if <condition>,] you may <costs> rather than pay ~ ''s mana cost [.]': [{ casting: { instead: { cost: $costs, when: [$condition] } } }]
    'you may cast ~ from your graveyard [(as long as|if) <condition>] [.]': [{ casting: { instead: { from: graveyard, when: [$condition] } } }]
    '~ costs <discount> [.]': [{ cost_change: $discount }]
    'if <condition>, ~ costs <discount> [.]': [{ cost_change: { '+': $discount, when: [$condition] } }]
    'cast ~ only if <condition> [.]': [{ casting: { only_if: $condition } }]
    "~ can't be countered [by spells or abilities] [.]": [{ static: { of: this, changes: [{ mark: uncounterable }] } }]
    '(~ can be your commander|a deck can have any number of cards named ~|~ is colorless) [.]': [nothing]

  discount:
    '<generic> less to cast [(if|as long as) <condition>]': { by: { minus: $generic }, when: [$condition] }
    '<generic> more to cast [(if|as long as) <condition>]': { by: $generic, when: [$condition] }
    '<generic> less to cast for each <counted>': { by: { minus: { times: [$generic, $counted] } } }
    '{x} less to cast, where x is <amount>': { by: { minus: $amount } }

  generic:
    '{1}': 1
    '{2}': 2
    '{3}': 3
    '{4}': 4
    '{5}': 5
    '{6}': 6

  statics:
    '<one_static> [. [<statics>]]': [$one_static, $statics]

  one_static:
    '<entering>': { enters: $entering }
    'if <condition>, <entering>': { enters: { '+': $entering, when: [$condition] } }
    '<entering> if <condition>': { enters: { '+': $entering, when: [$condition] } }
    '<entering> unless <condition>': { enters: { '+': $entering, when: [{ not: $condition }] } }
    "as ~ enters, you may (pay <number> life|reveal <words>). if you don't, (~|it) enters tapped":
      { enters: { of: this, does: [{ may: { cost: [{ do: [{ life: { minus: { times: [1, $number] } } }] }] } }] } }
    'as ~ enters, choose (a color|a creature type|a basic land type|an opponent|a player|a [nonland] card name|a card type|a number)': nothing
    '<things> costs? <discount>': { cost_change: { '+': $discount, spells: $things } }
    'you may exert ~ as it attacks [. when you do, <sentences>]': { triggered: { on: [[other, this]], does: [$sentences] } }
    '(you may look at the top card of your library [any time]|play with the top card of your library revealed)': nothing
    '(you may choose not to untap ~ during your untap step|~ is the chosen type in addition to its other types)':
      { unread: { words: $unread_text, about: this } }
    '<static>': { static: $static }
    '(~|as ~|if ~|prevent all damage that would be dealt to ~) <unread>': { unread: { words: $unread_text, about: this } }
    'as long as <condition>, (~|it) <unread>': { unread: { words: $unread, about: this } }
    '(enchanted|equipped) <card_type> <unread>': { unread: { words: $unread, about: host } }
    '<unread>': { unread: { words: $unread } }

  entering:
    '(~|it) enters tapped': { of: this, does: [{ tap: it }] }
    '(~|it) enters with <entering_counters>': { of: this, does: [$entering_counters] }
    '~ enters tapped with <entering_counters>': { of: this, does: [{ tap: it }, $entering_counters] }
    '~ enters with <entering_counters> and with <gained>':
      { of: this, does: [$entering_counters, { change: { of: it, changes: [{ gain: $gained }] } }] }
    '<things> enters? tapped': { of: { each: $things }, does: [{ tap: it }] }

  entering_counters:
    '<number> <counter_kind> counters? on it': { counters: { on: it, kind: $counter_kind, count: $number } }
    '<number> <counter_kind> counters? on it for each <counted>':
      { counters: { on: it, kind: $counter_kind, count: { times: [$number, $counted] } } }
    '(x|a number of) <counter_kind> counters on it (, where x is|equal to) <amount>': { counters: { on: it, kind: $counter_kind, count: $amount } }

  activated:
    '<costs>: <from_graveyard> [<limits>]': { cost: $costs, does: [$from_graveyard], limits: [{ from: graveyard }, $limits] }
    '<costs>: <sentences> [<limits>]': { cost: $costs, does: $sentences, limits: $limits }
    '[<costs>,] exile ~ from your graveyard: <sentences> [<limits>]':
      { cost: [$costs, { do: [{ move: { what: this, to: exile } }] }], does: $sentences, limits: [{ from: graveyard }, $limits] }
    '[<costs>,] (discard ~|exile ~ from your hand): <sentences> [<limits>]':
      { cost: [$costs, { do: [{ move: { what: this, to: graveyard } }] }], does: $sentences, limits: [{ from: hand }, $limits] }

  from_graveyard:
    'return ~ from your graveyard <destination> [.]': { move: { what: this, '+': $destination } }

  limits:
    'activate only <limit> [(and|, and|,) [only] <other=limit>] [.]': [$limit, $other]
    'any player may activate this ability [.]': []
  limit:
    'as a sorcery': sorcery
    '(once each turn|once)': once_a_turn
    'during your (turn|upkeep) [, before attackers are declared]': { if: your_turn }
    'if <condition>': { if: $condition }
    '<unread>': { if: { unread: $unread } }

  costs:
    '<cost> [(,|and) <costs>]': [$cost, $costs]

  cost:
    '[pay] <mana>': { mana: $mana }
    '{t}': tap
    '(+ <digits>|<digits>)': { loyalty: $digits }
    '- <number>': { loyalty: { minus: $number } }
    '{q}': { do: [{ untap: this }] }
    'exert ~': { do: [{ change: { of: this, changes: [{ mark: cant_untap }], until: its_next_turn } }] }
    'reveal <words> from your hand': { do: [] }
    '<deed>': { do: [$deed] }
    '<unread>': { unread: $unread }
