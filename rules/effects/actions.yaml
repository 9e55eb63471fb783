summary: What spells and abilities do, a clause at a time.

wordings:
  # What a player does. Without a subject it is "you".
  deed:
    'draws? <number> [additional] cards?': { draw: $number }
    'draws? [a number of] cards equal to <amount>': { draw: $amount }
    'draws? <number> cards? for each <counted>': { draw: { times: [$number, $counted] } }
    'discards? <number> cards? [at random]': { discard: $number }
    'discards? (your|their) hand': { discard: { count: [object, { in: hand }, { of: actor }] } }
    'discards? (that card|it|(a|an) <things>)': { discard: 1 }
    'mills? <number> cards?': { mill: $number }
    'puts? the top [<number>] cards? of (your|their) library into (your|their) graveyard': { mill: { times: [1, $number] } }
    'gains? <number> life': { life: $number }
    'gains? life equal to <amount>': { life: $amount }
    'gains? <number> life for each <counted>': { life: { times: [$number, $counted] } }
    '(loses?|pays?) <number> life': { life: { minus: $number } }
    'loses? life equal to <amount>': { life: { minus: $amount } }
    'loses? <number> life for each <counted>': { life: { minus: { times: [$number, $counted] } } }
    'gets? <energy>': { counters: { on: actor, kind: energy, count: $energy } }
    'pays? <energy>': { counters: { on: actor, kind: energy, count: { minus: $energy } } }
    'gets? <number> <counter_kind> counters?': { counters: { on: actor, kind: $counter_kind, count: $number } }
    'sacrifices? <choice>': { sacrifice: { chosen: { '+': $choice, of: [{ of: actor }] } } }
    'sacrifices? <subject>': { sacrifice: $subject }
    'creates? <tokens>': $tokens
    'investigate': { tokens: [1, { is: [artifact, clue] }] }
    'adds? <made>': { mana: $made }
    '(scry|scries|surveils?) <number>': nothing
    'shuffles?': nothing
    'reveals? (their hand|your hand|it|them|that card|those cards)': { mention: unseen }
    "looks? at (the top [<number>] cards? of (your|their) library|your hand)": { mention: unseen }
    '(search|searches) (your|their) library for <choice> [,] [[and] reveals? (it|them|that card|those cards) [,]] [and|then] puts? (it|them|that card|those cards) <found_to>':
      { find: { what: $choice, '+': $found_to } }
    '(search|searches) (your|their) library for <choice> [,] [[and] reveals? (it|them|that card|those cards) [,]] then shuffles? and puts? (it|that card|the card) on top [of it]': nothing
    'takes? an extra turn after this one': { change: { of: actor, changes: [{ mark: extra_turn }], until: its_next_turn } }
    'play (an|<number>) additional lands? this turn': { change: { of: actor, changes: [{ mark: extra_land }], until: end_of_turn } }
    'gets? an emblem with <gained>': { change: { of: actor, changes: [{ gain: $gained }] } }
    '<action>': $action

  found_to:
    'into (your|their) hand': { to: hand }
    'into (your|their) graveyard': { to: graveyard }
    'onto the battlefield': { to: battlefield }
    'onto the battlefield tapped': { to: battlefield, tapped: true }

  deeds:
    '<deed> [(, then|, and|and|then|,) <deeds>]': [$deed, $deeds]

  # What an imperative does to something.
  action:
    '(destroy|destroys) <subject>': { destroy: $subject }
    'exiles? <subject>': { move: { what: $subject, to: exile } }
    'exiles? <subject> until ~ leaves the battlefield':
      { if: [{ fits: [this, [{ in: battlefield }]] }, [{ move: { what: $subject, to: exile } }]] }
    "exiles? the top [<number>] cards? of (your|their|that player 's) library [face down]": { mention: unseen }
    "exile [all cards from] <target> 's graveyard": { mention: { target: $target } }
    "exile [all cards from] (all graveyards|each opponent 's graveyard|your graveyard)": nothing
    '(returns?|puts?) <subject> <destination>': { move: { what: $subject, '+': $destination } }
    '(return|put) ~ from (your graveyard|exile) <destination>': { move: { what: this, '+': $destination } }
    'return <destination> <subject>': { move: { what: $subject, '+': $destination } }
    "shuffles? <subject> into (its owner 's|their owners '|your|their) (library|libraries)": { move: { what: $subject, to: library } }
    'counter <subject>': { counter: $subject }
    'taps? <subject>': { tap: $subject }
    'untaps? <subject>': { untap: $subject }
    'tap or untap <subject>': { modes: { least: 1, most: 1, of: [{ tap: $subject }, { untap: $subject }] } }
    'puts? <number> <counter_kind> counters? on <subject>': { counters: { on: $subject, kind: $counter_kind, count: $number } }
    'puts? <number> <counter_kind> counters? on <subject> for each <counted>':
      { counters: { on: $subject, kind: $counter_kind, count: { times: [$number, $counted] } } }
    'puts? a number of <counter_kind> counters on <subject> equal to <amount>': { counters: { on: $subject, kind: $counter_kind, count: $amount } }
    'distribute <number> <counter_kind> counters among <subject>':
      { counters: { on: $subject, kind: $counter_kind, count: $number, divided: true } }
    'removes? <number> <counter_kind> counters? from <subject>': { counters: { on: $subject, kind: $counter_kind, count: { minus: $number } } }
    'attach <what=subject> to <to=subject>': { attach: [$what, $to] }
    'transform <subject>': { transform: $subject }
    'regenerate <subject>': { change: { of: $subject, changes: [{ mark: regenerates }], until: end_of_turn } }
    'gain control of <subject> [<duration>]': { change: { of: $subject, changes: [control], until: $duration } }
    "switch <whose> power and toughness <duration>": { change: { of: $whose, changes: [switch_size], until: $duration } }
    'double <whose> power <duration>':
      [{ mention: $whose }, { change: { of: it, changes: [{ size: [{ total: [power, it] }, 0] }], until: $duration } }]
    'detain <subject>':
      { change: { of: $subject, changes: [{ mark: cant_attack }, { mark: cant_block }, { mark: cant_activate }], until: your_next_turn } }
    'goad <subject>': { change: { of: $subject, changes: [{ mark: must_attack }], until: your_next_turn } }
    'choose <target>': { mention: { target: $target } }
    "look at (the top [<number>] cards? of <target> 's library|<target> 's hand)":
      [{ mention: { target: $target } }, { mention: unseen }]
    'prevent all combat damage that would be dealt this turn': { change: { of: you, changes: [{ mark: fog }], until: end_of_turn } }
    'prevent all damage that would be dealt to <subject> this turn':
      { change: { of: $subject, changes: [{ mark: takes_no_damage }], until: end_of_turn } }
    'prevent all combat damage that would be dealt to <subject> this turn':
      { change: { of: $subject, changes: [{ mark: takes_no_combat_damage }], until: end_of_turn } }
    'prevent all combat damage (that would be dealt by <subject>|<subject> would deal) this turn':
      { change: { of: $subject, changes: [{ mark: deals_no_combat_damage }], until: end_of_turn } }
    'monstrosity <number>':
      if:
        - not: { fits: [this, [{ marked: spent }]] }
        - [{ counters: { on: this, kind: +1/+1, count: $number } }, { change: { of: this, changes: [{ mark: spent }] } }]
    'adapt <number>': { if: [{ not: { fits: [this, [{ counter: +1/+1 }]] } }, [{ counters: { on: this, kind: +1/+1, count: $number } }]] }
    'bolster <number>': { counters: { on: { chosen: { of: [{ is: creature }, { of: you }] } }, kind: +1/+1, count: $number } }
    'support <number>': { counters: { on: { target: { of: [other, { is: creature }], count: $number, up_to: true } }, kind: +1/+1, count: 1 } }
    'blight <number>': { counters: { on: { chosen: { of: [{ is: creature }, { of: actor }] } }, kind: -1/-1, count: $number } }
    'earthbend <number>':
      - change:
          of: { target: { of: [{ is: land }, { of: you }] } }
          changes: [{ becomes: [creature] }, { base_power: 0 }, { base_toughness: 0 }, { gain: [{ keyword: haste }] }]
      - counters: { on: it, kind: +1/+1, count: $number }

  destination:
    "(to|into) (its owner 's|their owner 's|their owners '|your|their) hands?": { to: hand }
    "into (its owner 's|their owners '|your|their) graveyards?": { to: graveyard }
    "(to|onto) the battlefield [under (your|its owner 's|their owner 's|their owners ') control]": { to: battlefield }
    "(to|onto) the battlefield tapped [under (your|its owner 's) control]": { to: battlefield, tapped: true }
    "on (top|the bottom|the top or bottom) of (its owner 's|their owners '|your|their) (library|libraries)": { to: library }
    "into its owner 's library (second|third) from the top": { to: library }

  # What something does, named first.
  clause:
    '<from=source> deals? <blows>': { from: [$from, [$blows]] }
    '<source> deals? <number> damage divided (as you choose|evenly, rounded down,) among <subject>':
      { damage: { from: $source, to: $subject, amount: $number, divided: true } }
    '<one=one_subject> fights? <other=one_subject>': { fight: [$one, $other] }
    '<subject> fight each other': { fight: [$subject, { both: [] }] }
    '<subject> <changes> [<duration>]': { change: { of: $subject, changes: $changes, until: $duration } }
    '<duration>, [you] gain control of <subject> [and it <changes>]': { change: { of: $subject, changes: [control, $changes], until: $duration } }
    '<duration>, <subject> <changes>': { change: { of: $subject, changes: $changes, until: $duration } }
    '<subject> <changes> <duration> (and|, and) <more=changes> [<later=duration>]':
      { change: { of: $subject, changes: [$changes, $more], until: $duration } }
    '<subject> gets? <power=signed> / <toughness=signed> <duration> for each <counted>':
      { change: { of: $subject, changes: [{ size: [{ times: [$power, $counted] }, { times: [$toughness, $counted] }] }], until: $duration } }
    "<subject> can't be blocked this turn by <things>":
      { change: { of: $subject, changes: [{ blocked_only_by: [{ not: { all: $things } }] }], until: end_of_turn } }
    "<subject> can't be blocked this turn except by <things>":
      { change: { of: $subject, changes: [{ blocked_only_by: $things }], until: end_of_turn } }
    "<subject> can attack this turn as though (it|they) didn't have defender":
      { change: { of: $subject, changes: [{ mark: ignores_defender }], until: end_of_turn } }
    '<subject> attacks? this turn if able': { change: { of: $subject, changes: [{ mark: must_attack }], until: end_of_turn } }
    '<subject> (must be blocked|blocks [~|it]) this (turn|combat) if able':
      { change: { of: $subject, changes: [{ mark: must_be_blocked }], until: end_of_turn } }
    "<subject> (doesn't|don't) untap during (your|its controller 's|their controller 's|their controllers ') next untap steps?":
      { change: { of: $subject, changes: [{ mark: cant_untap }], until: its_next_turn } }
    '<subject> explores': [{ mention: $subject }, { modes: { least: 1, most: 1, of: [{ counters: { on: it, kind: +1/+1, count: 1 } }, nothing] } }]
    '<subject> connives': [{ mention: $subject }, { draw: 1 }, { discard: 1 }, { may: { does: [{ counters: { on: it, kind: +1/+1, count: 1 } }] } }]
    '<subject> (has|have) no maximum hand size for the rest of the game': { change: { of: $subject, changes: [{ mark: no_hand_limit }] } }
    "(it 's|they're) still [a] lands?": nothing
    "(it|they) can't be regenerated": nothing
    "(that spell|it) can't be countered": nothing
    "damage can't be prevented this turn": { unread: $unread_text }
    'if <subject> [dealt damage this way] would die this turn, exile it instead':
      { change: { of: $subject, changes: [{ mark: exiled_if_it_dies }], until: end_of_turn } }
    "if (that spell is|a spell is) countered this way, exile it instead of putting it into its owner 's graveyard": nothing
    'after this [main] phase, there is an additional combat phase [followed by an additional main phase]':
      { change: { of: you, changes: [{ mark: extra_combat }], until: end_of_turn } }
    'spend this mana only <words>': nothing
    'you choose (a|an) <things> from it [with <comparison>]': { mention: unseen }
    '[then] put (them|the cards|those cards) back in any order': nothing
    'put the rest (on the bottom of your library [in (a random|any) order]|on the bottom [in (a random|any) order]|into your graveyard)': nothing
    'you may put (it|that card) into your graveyard': { may: { does: [{ mill: 1 }] } }
    'you may put (it|that card) on the bottom of your library': nothing
    'put <number> of (them|those cards) into your hand and the (rest|other) (on the bottom of your library [in (a random|any) order]|into your graveyard)':
      { find: { what: { of: [object], count: $number }, to: hand } }
    'you may reveal (a|an) <things> from among them and put (it|that card) into your hand':
      { may: { does: [{ find: { what: { of: $things }, to: hand } }] } }
    'you may put (a|an) <things> from among (them|the milled cards|the cards milled this way) into your hand':
      { may: { does: [{ find: { what: { of: $things }, to: hand } }] } }
    'reveal the top [<number>] cards? of your library': { mention: unseen }
    '[you] <deeds>': $deeds
    '<players> <deeds>': { by: [$players, [$deeds]] }
    'you may <optional>': $optional
    '<players> may <optional>': { by: [$players, [$optional]] }

  optional:
    'pay <mana>': { may: { cost: [{ mana: $mana }] } }
    '<payment>': { may: { cost: [{ do: [$payment] }] } }
    'have <clause>': { may: { does: [$clause] } }
    '<deeds>': { may: { does: $deeds } }

  payment:
    'pay <energy>': { counters: { on: actor, kind: energy, count: { minus: $energy } } }
    'pay <number> life': { life: { minus: $number } }
    'sacrifice <choice>': { sacrifice: { chosen: { '+': $choice, of: [{ of: actor }] } } }
    'sacrifice (~|it)': { sacrifice: this }
    'discard (a|an) <things>': { discard: 1 }

  source:
    '<one_subject>': $one_subject

  # Damage from one source, to one or more.
  blows:
    '<blow> [(and|, and|,) <blows>]': [$blow, $blows]
  blow:
    '<number> damage to <subject>': { damage: { from: source, to: $subject, amount: $number } }
    '<number> damage to <subject> for each <counted>': { damage: { from: source, to: $subject, amount: { times: [$number, $counted] } } }
    'damage equal to <amount> to <subject>': { damage: { from: source, to: $subject, amount: $amount } }
    'damage to <subject> equal to <amount>': { damage: { from: source, to: $subject, amount: $amount } }

  players:
    'you': you
    '(they|that player|the player|that opponent)': that_player
    '[the] defending player': defender
    "(its|their|(that|the) <word> 's) controller": { controller_of: that }
    "(its|their|(that|the) <word> 's) owner": { owner_of: that }
    "(enchanted|equipped) <word> 's controller": { controller_of: host }
    '(each opponent|each other player|your opponents)': { each: [player, { of: opponent }] }
    'each player': { each: [player] }
    '[<how_many>] target players? [each]': { target: { '+': $how_many, of: [player] } }
    '[<how_many>] target opponents? [each]': { target: { '+': $how_many, of: [player, { of: opponent }] } }

  tokens:
    '<number> <token> [(, and|and|,) <tokens>]': [{ tokens: [$number, $token] }, $tokens]
    '<number> <token> for each <counted>': { tokens: [{ times: [$number, $counted] }, $token] }
    'a number of <token> equal to <amount>': { tokens: [$amount, $token] }

  token:
    '[legendary] [<size>] <kinds> tokens? [named <word>] [with <token_text>]': { is: $kinds, size: $size, text: $token_text }
    'tapped <token>': { '+': $token, tapped: true }
    "[legendary] [<size>] <kinds> tokens? [named <word>] [with <token_text>] that ('s|are) [tapped and] attacking":
      { is: $kinds, size: $size, text: $token_text, tapped: true, attacking: true }
    "tokens? that ('s|are) (a copy|copies) of <one_subject>": { copy_of: $one_subject }

  # Its lines, as text.
  token_text:
    '<token_line> [(, and|and|,) <token_text>]': [$token_line, $token_text]
  token_line:
    '<keyword>': $text
    '" <quoted_text> "': $quoted_text
  quoted_text:
    '<permanent_line>': $text

  made:
    '[an additional] <options>': { options: $options }
    '<options> for each <counted>': { options: $options, times: $counted }
    'an amount of <options> equal to <amount>': { options: $options, times: $amount }
    "one mana of any color in your commander 's color identity": { options: ['{w/u/b/r/g}'], commander_colors: true }
    '[an additional] <number> mana (of any color|of any one color|of the chosen color|of that color|of any type|in any combination of colors|of different colors)':
      { options: ['{w/u/b/r/g}'], times: $number }
    '<number> mana of any (color|type) that <words> could produce': { options: ['{w/u/b/r/g/c}'], times: $number }
    '<number> mana in any combination of <words>': { options: ['{w/u/b/r/g}'], times: $number }
  options:
    '<mana> [(, or|or|,) <options>]': [$mana, $options]
