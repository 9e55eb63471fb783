summary: How clauses make sentences, and sentences an effect.

wordings:
  sentences:
    '<sentence> [. [<sentences>]]': [$sentence, $sentences]
    'choose <mode_count> (—|-|.) <modes>': [{ modes: { '+': $mode_count, of: $modes } }]

  mode_count:
    'one': { least: 1, most: 1 }
    'two': { least: 2, most: 2 }
    'three': { least: 3, most: 3 }
    'up to one': { least: 0, most: 1 }
    'one or both': { least: 1, most: 2 }
    'one or more': { least: 1, most: 8 }

  modes:
    '• [<words> —] <sentences> [<modes>]': [{ all: $sentences }, $modes]

  sentence:
    '[then] if <condition>, <replacement>': { instead: [$condition, [$replacement]] }
    '<replacement> if <condition>': { instead: [$condition, [$replacement]] }
    '[then] (if|when) <condition>, <plain_sentence>': { if: [$condition, [$plain_sentence]] }
    '[then] <plain_sentence>': { all: [$plain_sentence] }
    '<plain_sentence> if <condition>': { only_if: [$condition, [$plain_sentence]] }
    '<plain_sentence> unless <players> pays? <price>': { unless: { player: $players, pays: [$price], does: [$plain_sentence] } }
    '<plain_sentence> unless <players> <deeds>': { unless: { player: $players, pays: [{ do: $deeds }], does: [$plain_sentence] } }
    '<plain_sentence> unless <condition>': { if: [{ not: $condition }, [$plain_sentence]] }
    '(sacrifice|exile) <subject> at (the beginning of the next end step|the beginning of your next end step|[the] end of combat)':
      { change: { of: $subject, changes: [{ mark: temporary }] } }
    '<plain_sentence> at <later>': { later: [$plain_sentence] }
    'at <later>, <plain_sentence>': { later: [$plain_sentence] }
    'this ability triggers only once each turn': nothing
    '<unread>': { unread: $unread }

  later:
    "the beginning of (the|your) next (end step|upkeep|turn 's upkeep|main phase)": []
    '[the] end of combat': []

  plain_sentence:
    '<players> gains? control of <unread>': { unread: { '+': $unread, touches: [control, wide] } }
    '<clauses>': $clauses
    '<clauses>, where x is <amount>': { with_x: [$amount, [$clauses]] }

  clauses:
    '<clause> [(, then|, and|and|,) <clauses>]': [$clause, $clauses]
    '<clause> (, then|, and|and) <unread>': [$clause, { unread: $unread }]

  replacement:
    '(~|it) deals <number> damage [to (it|that <word> [or <word>])] instead': { damage: { from: this, to: aimed_at, amount: $number } }
    'instead <plain_sentence>': $plain_sentence
    '<plain_sentence> instead': $plain_sentence

  price:
    '<mana>': { mana: $mana }
    '<energy>': { do: [{ counters: { on: actor, kind: energy, count: { minus: $energy } } }] }
    '<number> life': { do: [{ life: { minus: $number } }] }
    '<unread>': { unread: $unread }
