summary: Numbers, and the amounts that count something.

wordings:
  number:
    '<digits>': $digits
    'x': x
    '(a|an|one)': 1
    'two': 2
    'three': 3
    'four': 4
    'five': 5
    'six': 6
    'seven': 7
    'eight': 8
    'nine': 9
    'ten': 10
    'eleven': 11
    'twelve': 12
    'thirteen': 13
    'fifteen': 15
    'twenty': 20
    'that (many|much)': that_much
    'twice <number>': { times: [2, $number] }

  signed:
    '+ <number>': $number
    '- <digits>': { times: [$digits, -1] }
    '- x': { minus: x }

  # Two amounts.
  size:
    '<power=number> / <toughness=number>': [$power, $toughness]

  amount:
    '<simple_amount>': $simple_amount
    '<one=simple_amount> plus <other=amount>': { plus: [$one, $other] }
    '<one=simple_amount> minus <other=amount>': { plus: [$one, { minus: $other }] }

  simple_amount:
    '<number>': $number
    'that number': that_much
    'the [total] number of <counted>': $counted
    'twice <simple_amount>': { times: [2, $simple_amount] }
    '<whose> <measure>': { total: [$measure, $whose] }
    'the <measure> of <subject>': { total: [$measure, $subject] }
    'the total <measure> of <subject>': { total: [$measure, $subject] }
    'the (greatest|highest) <measure> among <subject>': { greatest: [$measure, $subject] }
    'your life total': { total: [life, you] }
    'your devotion to <color>': { total: [{ symbols: $color }, { each: [{ is: permanent }, { of: you }] }] }
    'the [amount of] life (you gained|you''ve gained) this turn': { total: [life_gained, you] }
    'the life lost this way': { unread: $unread_text }
    '<unread>': { unread: $unread }

  # What follows "for each" or "the number of".
  counted:
    '[other] <counter_kind> counters? on <subject>': { total: [{ counters: $counter_kind }, $subject] }
    'card types? among <things>': { types_among: $things }
    'cards? (you''ve|you have) drawn this turn': { total: [drawn, you] }
    'spells? you''ve cast this turn': { total: [cast, you] }
    'opponents? [you have]': { count: [player, { of: opponent }] }
    '<things> in exile and in your graveyard':
      { plus: [{ count: [$things, { in: exile }, { of: you }] }, { count: [$things, { in: graveyard }, { of: you }] }] }
    '<things>': { count: $things }
    '<one=things> and (each|the number of) <other=counted>': { plus: [{ count: $one }, $other] }
    '<unread>': { unread: $unread }

  measure:
    'power': power
    'toughness': toughness
    'mana value': mana_value

  whose:
    '(its|his|her|their)': it
    "<one_subject> ('s|')": $one_subject

  counter_kind:
    '(+|-) <power=digits> / (+|-) <toughness=digits>': $text
    '(first|double) strike': $text
    '<word>': $word

  energy:
    '{e}': 1
    '{e} <energy>': { plus: [1, $energy] }
    '<number> {e}': $number
