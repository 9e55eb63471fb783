summary: What follows "if", "unless" and "as long as".

wordings:
  condition:
    '<one_condition>': $one_condition
    '<one=one_condition> and [if] <other=condition>': { all: [$one, $other] }
    '<one=one_condition> or [if] <other=condition>': { any: [$one, $other] }
    '<unread>': { unread: $unread }

  one_condition:
    'you control <so_many>': { at_least: [{ count: [$so_many, { of: you }] }, 1] }
    'you control <number> or more <things>': { at_least: [{ count: [$things, { of: you }] }, $number] }
    'you control at least <number> <things>': { at_least: [{ count: [$things, { of: you }] }, $number] }
    'you control <number> or fewer <things>': { at_most: [{ count: [$things, { of: you }] }, $number] }
    "(you control no|you don't control a|you don't control an) <things>": { at_most: [{ count: [$things, { of: you }] }, 0] }
    'you control <one=so_many> and <other=so_many>':
      all: [{ at_least: [{ count: [$one, { of: you }] }, 1] }, { at_least: [{ count: [$other, { of: you }] }, 1] }]
    '(an opponent controls|your opponents control) <so_many>': { at_least: [{ count: [$so_many, { of: opponent }] }, 1] }
    '(an opponent controls|your opponents control) <number> or more <things>':
      { at_least: [{ count: [$things, { of: opponent }] }, $number] }
    'your opponents control no <things>': { at_most: [{ count: [$things, { of: opponent }] }, 0] }
    'defending player controls <so_many>': { at_least: [{ count: [$so_many, { of: defender }] }, 1] }
    'any player controls <so_many>': { at_least: [{ count: $so_many }, 1] }
    "there (is|are|'s) <so_many>": { at_least: [{ count: $so_many }, 1] }
    '~ is in (your graveyard|exile|the command zone)': { unread: $unread_text }
    '<so_many> is in <place>': { at_least: [{ count: [$so_many, $place] }, 1] }
    '<number> or more <things> are in <place>': { at_least: [{ count: [$things, $place] }, $number] }
    'you have <number> or more cards in hand': { at_least: [{ count: [object, { in: hand }, { of: you }] }, $number] }
    'you have <number> or fewer cards in hand': { at_most: [{ count: [object, { in: hand }, { of: you }] }, $number] }
    'you have no cards in hand': { at_most: [{ count: [object, { in: hand }, { of: you }] }, 0] }
    '(there are|you have) <number> or more <counted>': { at_least: [$counted, $number] }
    '(there are|you have) no <counted>': { at_most: [$counted, 0] }
    'you have <number> or more life': { at_least: [{ total: [life, you] }, $number] }
    'you have <number> or less life': { at_most: [{ total: [life, you] }, $number] }
    'a player has <number> or less life': { fits: [{ each: [player] }, [{ at_most: [life, $number] }]] }
    'an opponent has <number> or less life': { fits: [{ each: [player, { of: opponent }] }, [{ at_most: [life, $number] }]] }
    "it 's your turn": your_turn
    "it ('s not|isn't) your turn": { not: your_turn }
    '(~|it) was kicked': kicked
    "(~|it) wasn't kicked": { not: kicked }
    '(you|they|that player|the player) (do|does)': did
    "(you|they|that player|the player) (don't|doesn't|can't)": { not: did }
    "(you|you've) attacked [with a creature] this turn": { at_least: [{ total: [attackers, you] }, 1] }
    "you didn't attack with a creature this turn": { at_most: [{ total: [attackers, you] }, 0] }
    "(you|you've) gained life this turn": { at_least: [{ total: [life_gained, you] }, 1] }
    "(you|you've) gained <number> or more life this turn": { at_least: [{ total: [life_gained, you] }, $number] }
    'an opponent [has] lost life this turn': { at_least: [{ total: [life_lost, { each: [player, { of: opponent }] }] }, 1] }
    "you've drawn <number> or more cards this turn": { at_least: [{ total: [drawn, you] }, $number] }
    "you've cast <number> or more spells this turn": { at_least: [{ total: [cast, you] }, $number] }
    "you have the city 's blessing": { fits: [you, [{ marked: blessed }]] }
    "<one_subject> (is|'s|was) <description>": { fits: [$one_subject, [$description]] }
    "<one_subject> (isn't|'s not|is not) <description>": { not: { fits: [$one_subject, [$description]] } }
    '<one_subject> (has|have) <possession>': { fits: [$one_subject, [$possession]] }
    '<whose> <measure> is <number> or (less|fewer)': { at_most: [{ total: [$measure, $whose] }, $number] }
    '<whose> <measure> is <number> or (greater|more)': { at_least: [{ total: [$measure, $whose] }, $number] }
    'your devotion to <color> is less than <number>':
      { not: { at_least: [{ total: [{ symbols: $color }, { each: [{ is: permanent }, { of: you }] }] }, $number] } }
    'your devotion to <one=color> and <other=color> is less than <number>':
      not:
        at_least:
          - plus:
              - total: [{ symbols: $one }, { each: [{ is: permanent }, { of: you }] }]
              - total: [{ symbols: $other }, { each: [{ is: permanent }, { of: you }] }]
          - $number

  # A filter, of which there is at least one.
  so_many:
    '(a|an|one or more) <things>': $things
    'another <things>': [other, $things]

  description:
    '<adjectives>': $adjectives
    '(a|an) <things>': $things
    '(monstrous|renowned)': { marked: spent }
    'attached to a creature': attached

  possession:
    '<keyword_name>': { with: $keyword_name }
    '<comparison>': $comparison
    '(a|an|one or more) <counter_kind> counters? on it': { counter: $counter_kind }
    'no <counter_kind> counters on it': { not: { counter: $counter_kind } }
    '<number> or more <counter_kind> counters on it': { at_least: [{ counters: $counter_kind }, $number] }
