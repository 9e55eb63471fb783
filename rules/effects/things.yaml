summary: Which permanents, cards and players some words speak of.

nouns:
  card_type: [artifact, battle, creature, enchantment, instant, kindred, land, permanent, planeswalker, sorcery]

wordings:
  subject:
    '<one_subject>': $one_subject
    '<one=one_subject> (and|, and|,) <other=subject>': { both: [$one, $other] }

  one_subject:
    '~': this
    'you': you
    '(enchanted|equipped|fortified) (<card_type>|<subtype>)': host
    '(it|them|they|he|she|him|her|itself|each of them)': it
    'both creatures': { unread: $unread_text }
    '(that|the) (player|opponent)': that_player
    '(that|those|the|each of those) [exiled|chosen|other] (<card_type>|<subtype>|cards?|tokens?|spells?) [cards?|tokens?]': that
    'the (sacrificed|discarded|revealed) (<card_type>|cards?)': unseen
    '[the] defending player': defender
    '(its|their) controllers?': { controller_of: that }
    '(its|their) owners?': { owner_of: that }
    "(that|the) (<card_type>|spell|card) 's controller": { controller_of: that }
    "(that|the) (<card_type>|spell|card) 's owner": { owner_of: that }
    "(enchanted|equipped) <card_type> 's controller": { controller_of: host }
    '[each of] <target>': { target: $target }
    "<target> 's controller": { controller_of: { target: $target } }
    "<target> 's owner": { owner_of: { target: $target } }
    '(each|all|each of) [your] <things>': { each: $things }
    'your opponents': { each: [player, { of: opponent }] }
    '<choice>': { chosen: $choice }
    '<things>': { each: $things }
    'your commander': { each: [commander, { of: you }] }

  target:
    'any [other] target': { of: [{ any: [player, { is: creature }, { is: planeswalker }, { is: battle }] }] }
    '[<how_many>] targets': { '+': $how_many, of: [{ any: [player, { is: creature }, { is: planeswalker }, { is: battle }] }] }
    '[<how_many>] target <things>': { '+': $how_many, of: $things }
    '[<how_many>] (another|other) target <things>': { '+': $how_many, of: [other, $things] }
    '(a second|a third) target <things>': { of: $things }

  how_many:
    'up to <number>': { count: $number, up_to: true }
    'any number of': { count: 99, up_to: true }
    'one or two': { count: 2, up_to: true }
    'one, two, or three': { count: 3, up_to: true }
    'one or more': { count: 99, up_to: true }
    '<number>': { count: $number }

  choice:
    '<how_many> <things>': { '+': $how_many, of: $things }
    'another <things>': { of: [other, $things] }

  # A filter.
  things:
    '<phrase> [<qualifiers>]': [$phrase, $qualifiers]
    "<phrase> [<qualifiers>] that ('s|is|are) [a|an] <one=phrase> or [a|an] <other=phrase>":
      [$phrase, $qualifiers, { any: [{ all: $one }, { all: $other }] }]
    '<one=phrase> [<its=qualifiers>] (or|and/or|, or) [a|an] <other=things>': [{ any: [{ all: [$one, $its] }, { all: $other }] }]
    '<phrase> [<qualifiers>] (with|that|without|named|you|of|from|in|blocking|dealt|attached|put|exiled|target) <unread>':
      [$phrase, $qualifiers, { unread: $unread }]

  phrase:
    '<nouns>': [$nouns]
    '<ending>': [$ending]
    '<nouns> <ending>': [$nouns, $ending]
    '<one=noun> <phrase>': [$one, $phrase]
    '<adjectives> [,] <phrase>': [$adjectives, $phrase]

  ending:
    'cards?': object
    'spells?': { in: stack }
    'tokens?': token
    'sources?': object
    '(spell or ability|spell, activated ability, or triggered ability|activated or triggered ability)': { in: stack }

  nouns:
    '<noun>': $noun
    '<noun> <more_nouns>': { any: [$noun, $more_nouns] }
  more_nouns:
    '[,] (or|and|and/or) [a|an] <noun>': [$noun]
    ', [a|an] <noun> <more_nouns>': [$noun, $more_nouns]

  noun:
    '<card_type>': { is: $card_type }
    '<subtype>': { is: $subtype }
    "urza 's": { is: "urza's" }
    'mine': { is: mine }
    'players?': player
    'opponents?': { all: [player, { of: opponent }] }
    'commanders?': commander
    'outlaws?': { any: [{ is: assassin }, { is: mercenary }, { is: pirate }, { is: rogue }, { is: warlock }] }

  adjectives:
    '<adjective>': $adjective
    '<adjective> <more_adjectives>': { any: [$adjective, $more_adjectives] }
  more_adjectives:
    '[,] (or|and/or) <adjective>': [$adjective]
    ', <adjective> <more_adjectives>': [$adjective, $more_adjectives]

  adjective:
    '<color>': { is: $color }
    'legendary': { is: legendary }
    'basic': { is: basic }
    'snow': { is: snow }
    'other': other
    'tapped': tapped
    'untapped': { not: tapped }
    'attacking': attacking
    'blocking': blocking
    'token': token
    'face-down': face_down
    'colorless': colorless
    'multicolored': multicolored
    'monocolored': { not: { any: [colorless, multicolored] } }
    'enchanted': { wearing: [{ is: aura }] }
    'equipped': { wearing: [{ is: equipment }] }
    'modified': { any: [{ counter: any }, { wearing: [{ of: you }] }] }
    'historic': { any: [{ is: artifact }, { is: legendary }, { is: saga }] }
    'non <noun>': { not: $noun }
    'non <adjective>': { not: $adjective }

  color:
    'white': W
    'blue': U
    'black': B
    'red': R
    'green': G

  qualifiers:
    '<qualifier> [[and] <qualifiers>]': [$qualifier, $qualifiers]

  qualifier:
    'you (control|own|cast|own or control)': { of: you }
    "(you don't control|an opponent controls|your opponents control|your opponents cast|an opponent owns)": { of: opponent }
    '(they control|they cast)': { of: that_player }
    'that (player|opponent) controls': { of: that_player }
    'defending player controls': { of: defender }
    'on the battlefield': { in: battlefield }
    '(in|from) <place>': $place
    'other than ~': other
    'of (their|your) choice': []
    'named ~': same_name
    'attached to (~|it)': { unread: $unread_text }
    '(blocking|blocked by|blocking or blocked by) (~|it)': fighting_this
    'that entered this turn': new
    'that was dealt damage this turn': damaged
    "that ('s|is|are) [a|an] (<adjectives>|<nouns>)": [$adjectives, $nouns]
    "that (isn't|aren't) [a|an] (<adjectives>|<nouns>)": [{ not: $adjectives }, { not: $nouns }]
    'with <keyword_name>': { with: $keyword_name }
    'with <one=keyword_name> or <other=keyword_name>': { any: [{ with: $one }, { with: $other }] }
    'without <keyword_name>': { not: { with: $keyword_name } }
    'with [a|an|one or more] counters? on (it|them)': { counter: any }
    'with no counters on (it|them)': { not: { counter: any } }
    'with [a|an|one or more] <counter_kind> counters? on (it|them)': { counter: $counter_kind }
    'with no <counter_kind> counters on (it|them)': { not: { counter: $counter_kind } }
    'with <comparison>': $comparison

  comparison:
    '<measure> <number> or (less|fewer)': { at_most: [$measure, $number] }
    '<measure> <number> or (greater|more)': { at_least: [$measure, $number] }
    '<measure> <number>': { all: [{ at_least: [$measure, $number] }, { at_most: [$measure, $number] }] }
    '<measure> equal to <amount>': { all: [{ at_least: [$measure, $amount] }, { at_most: [$measure, $amount] }] }
    '<measure> less than or equal to <amount>': { at_most: [$measure, $amount] }
    '<measure> greater than or equal to <amount>': { at_least: [$measure, $amount] }
    '<measure> less than <amount>': { not: { at_least: [$measure, $amount] } }
    '<measure> greater than <amount>': { not: { at_most: [$measure, $amount] } }
    '(lesser|less) <measure>': { not: { at_least: [$measure, { total: [$measure, this] }] } }
    'greater <measure>': { not: { at_most: [$measure, { total: [$measure, this] }] } }

  place:
    'your <region>': [{ in: $region }, { of: you }]
    'their <region>': [{ in: $region }, { of: that_player }]
    "that player 's <region>": [{ in: $region }, { of: that_player }]
    "(an opponent 's|your opponents ') <region>": [{ in: $region }, { of: opponent }]
    '[a|a single|all|any] <region>': [{ in: $region }]

  region:
    'graveyards?': graveyard
    'hands?': hand
    '(library|libraries)': library
    'exile': exile
