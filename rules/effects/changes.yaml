summary: How a permanent can differ from its card, whether a static ability or a passing effect says so.

wordings:
  changes:
    '[also] <change>': [$change]
    '[also] <change> (, and|and|,) <changes>': [$change, $changes]
    '[also] <change> (, and|and) <unread>': [$change, { unread: $unread }]

  change:
    'gets? [an additional] <power=signed> / <toughness=signed>': { size: [$power, $toughness] }
    'gets? [an additional] <power=signed> / <toughness=signed> for each <counted>':
      { size: [{ times: [$power, $counted] }, { times: [$toughness, $counted] }] }
    'gets? + 1 / + 1 for each <one=counted> and + 1 / + 1 for each <other=counted>': { size: [{ plus: [$one, $other] }, { plus: [$one, $other] }] }
    'gets? + x / + x, where x is <amount>': { size: [$amount, $amount] }
    'gets? + x / + 0, where x is <amount>': { size: [$amount, 0] }
    'gets? - x / - x, where x is <amount>': { size: [{ minus: $amount }, { minus: $amount }] }
    '(has|have) base power and toughness <base_size>': $base_size
    '(has|have) base power <number>': { base_power: $number }
    '(has|have|gains?) <gained>': { gain: $gained }
    'loses? all [other] abilities': lose_abilities
    'loses? <lost>': $lost
    "(becomes?|is|are|'s) [a|an] <new_form> in addition to (its|their) other (types|colors|colors and types|creature types|land types)": $new_form
    "(becomes?|is|are|'s) [a|an] <new_form> that 's still a (land|planeswalker)": $new_form
    'becomes? [a|an] <new_form>': $new_form
    '(is|are) [a|an] <base_size> <kinds>': [{ becomes: $kinds }, $base_size]
    '(is|are) [a|an] <kinds> with base power and toughness <base_size>': [{ becomes_only: $kinds }, $base_size]
    'is (a|an) <subtype>': { becomes_only: [$subtype] }
    "isn't a creature": { is_not: creature }
    "can't attack": { mark: cant_attack }
    "can't block": { mark: cant_block }
    "can't (attack or block|attack, block, or crew vehicles|block or attack)": [{ mark: cant_attack }, { mark: cant_block }]
    "can't attack alone": { mark: cant_attack_alone }
    "can't attack or block alone": [{ mark: cant_attack_alone }, { mark: cant_block_alone }]
    "can't be blocked": { mark: unblockable }
    "can't be blocked by more than one creature": { mark: one_blocker }
    "can't be blocked by <things>": { blocked_only_by: [{ not: { all: $things } }] }
    "can't be blocked except by <things>": { blocked_only_by: $things }
    "can't be blocked except by two or more creatures": { gain: [{ keyword: menace }] }
    'can block only <things>': { blocks_only: $things }
    "can't block <things>": { blocks_only: [{ not: { all: $things } }] }
    'can block (an additional creature|an additional <number> creatures|any number of creatures) [each combat]': { mark: blocks_more }
    "can attack as though (it|they) didn't have defender": { mark: ignores_defender }
    'attacks? [each combat|each turn] if able': { mark: must_attack }
    '(must be blocked|blocks) [each combat] if able': { mark: must_be_blocked }
    "(doesn't|don't) untap during (your|its controller 's|their controllers ') untap steps?": { mark: cant_untap }
    "(its|their) activated abilities can't be activated [unless they're mana abilities]": { mark: cant_activate }
    'assigns? combat damage equal to (its|their) toughness rather than (its|their) power': { mark: deals_toughness }
    "can't be the targets? of spells or abilities your opponents control": { gain: [{ keyword: hexproof }] }
    "can't be (regenerated|countered)": []

  lost:
    '<keyword_name> [(, and|and|,) <lost>]': [{ lose: $keyword_name }, $lost]

  base_size:
    '<power=number> / <toughness=number>': [{ base_power: $power }, { base_toughness: $toughness }]

  new_form:
    '[<base_size>] <kinds> [with <gained>]': [{ becomes: $kinds }, $base_size, { gain: $gained }]
    '<kinds> with base power and toughness <base_size> [(, and|and|,) <gained>]': [{ becomes: $kinds }, $base_size, { gain: $gained }]

  kinds:
    '<kind> [[and|,] <kinds>]': [$kind, $kinds]
    'colorless <kinds>': $kinds
  kind:
    '<color>': $color
    '<card_type>': $card_type
    '<subtype>': $subtype
    '(legendary|snow)': $text

  # A list of abilities.
  gained:
    '<one_gained> [(, and|and|,) <gained>]': [$one_gained, $gained]
    '<quoted> <gained>': [$quoted, $gained]
  one_gained:
    '<keyword>': $keyword
    '<quoted>': $quoted
    '<unread>': [{ unread: { words: $unread, about: this } }, { static: { of: this, changes: [{ unread: { text: an ability that it gains, touches: [keywords, combat, damage] } }] } }]
  quoted:
    '" <permanent_line> [,] "': $permanent_line

  duration:
    '(until end of turn|this turn|until end of combat|this combat)': end_of_turn
    'until your next (turn|upkeep)': your_next_turn
    'until the end of your next turn': your_next_turn
    '(for as long as you control ~|for as long as ~ remains on the battlefield|until ~ leaves the battlefield)': while_this_stays

  # Each is a static ability's subject, changes and conditions.
  static:
    '<plain_static>': $plain_static
    '(as long as|if) <condition>, <plain_static>': { '+': $plain_static, when: [$condition] }
    '<plain_static> (as long as|if) <condition>': { '+': $plain_static, when: [$condition] }
    '<plain_static> unless <condition>': { '+': $plain_static, when: [{ not: $condition }] }
    'during your turn, <plain_static>': { '+': $plain_static, when: [your_turn] }
    '<plain_static> during your turn': { '+': $plain_static, when: [your_turn] }
    'during turns other than yours, <plain_static>': { '+': $plain_static, when: [{ not: your_turn }] }

  plain_static:
    '<subject> [each] <changes>': { of: $subject, changes: $changes }
    "~ 's power and toughness are each equal to <amount>": { of: this, changes: [{ base_power: $amount }, { base_toughness: $amount }] }
    "~ 's power is equal to <amount>": { of: this, changes: [{ base_power: $amount }] }
    "~ 's toughness is equal to <amount>": { of: this, changes: [{ base_toughness: $amount }] }
    "~ 's power is equal to <amount> and its toughness is equal to that number plus <number>":
      { of: this, changes: [{ base_power: $amount }, { base_toughness: { plus: [$amount, $number] } }] }
    'you control enchanted <word>': { of: host, changes: [control] }
    "<things> can't block (~|it)": { of: this, changes: [{ blocked_only_by: [{ not: { all: $things } }] }] }
    'all creatures able to block <subject> do so': { of: $subject, changes: [{ mark: must_be_blocked }] }
    'prevent all damage that would be dealt to <subject>': { of: $subject, changes: [{ mark: takes_no_damage }] }
    'prevent all combat damage that would be dealt to <subject>': { of: $subject, changes: [{ mark: takes_no_combat_damage }] }
    'prevent all [combat] damage that would be dealt by <subject>': { of: $subject, changes: [{ mark: deals_no_combat_damage }] }
    'prevent all combat damage that would be dealt to and [dealt] by <subject>':
      { of: $subject, changes: [{ mark: takes_no_combat_damage }, { mark: deals_no_combat_damage }] }
    '<subject> (has|have) no maximum hand size': { of: $subject, changes: [{ mark: no_hand_limit }] }
    "<subject> can't gain life": { of: $subject, changes: [{ mark: cant_gain_life }] }
    "you can't lose the game and your opponents can't win the game": { of: you, changes: [{ mark: cant_lose }] }
    '<subject> may play (an|<number>) additional lands? on each of (your|their) turns': { of: $subject, changes: [{ mark: extra_land }] }
