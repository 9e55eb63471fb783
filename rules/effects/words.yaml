summary: How words are cut up, and what unread words are taken to touch.

splits:
  prefixes: [non]
  suffixes: ["'s", "'"]

plurals:
  s: ['']
  es: ['']
  ies: [y]
  ves: [f]
  ice: [ouse]
  i: [us]
  en: ['']

# Unread words cast doubt on each aspect of which they hold a clue. A missing clue can lead to a false finding, and a
# needless one only to silence, so these lean toward too many.
clues:
  size: ['/', 'face down', manifest, manifests, cloak, cloaks,
    get, gets, 'power and', 'base power', 'power is', 'toughness is', 'power becomes', 'toughness becomes', switch,
    double, become, becomes, copy, transform, transformed, are, level, 'is a', 'is an', "'s a", "'s an", flip, meld, mutate]
  types: [become, becomes, copy, transform, transformed, 'in addition', 'is a', 'is an', "'s a", "'s an", are, "isn't",
    'is the', 'is every', 'is all', 'is also', 'face down', 'face up', face-down, manifest, manifests, cloak, cloaks, crew, flip, meld,
    mutate, earthbend, awaken, "they're", 'is white', 'is blue', 'is black', 'is red', 'is green', 'is colorless']
  keywords: [has, have, gain, gains, lose, loses, become, becomes, copy, transform, transformed, 'as though', haste,
    'same is true', level, flip, meld, mutate]
  combat: [attack, attacks, attacking, block, blocks, blocked, blocking, 'from combat', goad, detain, suspect, banding,
    'as though', attach, 'phase out', 'phases out', ring]
  damage: [damage, prevent, prevented, fight, fights, protection, banding]
  zones: [destroy, destroyed, sacrifice, sacrifices, exile, exiles, return, returns, battlefield, graveyard, graveyards, die,
    dies, regenerate, regenerated, library, libraries, hand, hands, 'phase out', 'phases out', conjure, manifest, manifests, cloak, cloaks,
    fight, fights, damage, seek, draft, venture, initiative]
  life: [life, damage, pay, pays, extort, venture, initiative]
  costs: [cost, costs, cast, casts, pay, paying, spend, spent, play, activate, activated, 'as though', discover,
    affinity, convoke, delve, improvise, undaunted]
  mana: [add, adds, mana, produce, produces, 'land type', 'land types', 'lands are', 'land is', spend]
  taps: [tap, taps, untap, untaps, tapped, untapped, exert]
  draws: [draw, draws, drawn, dredge, monarch, connive, connives, learn, venture, initiative]
  turns: ['extra turn', 'extra turns', skip, skips, 'additional combat', 'additional beginning', 'end the turn', restart]
  targets: [targets, 'the target', 'change a target', 'as though', hexproof, shroud, protection]
  control: ['gain control', 'gains control', 'exchange control', 'under your control', 'you control enchanted',
    'under the control', 'under its owner', 'under an opponent', 'under target', 'under that player', 'under their control',
    attach]
  counters: [counter, counters, proliferate, explores, bolster, support, adapt, monstrosity, amass, blight, connives,
    endure, endures, incubate, earthbend, venture, initiative]
  tokens: [token, tokens, investigate, populate, amass, incubate, endure, endures, gift, venture, initiative]
  limits: ['hand size', 'legend rule', loyalty, 'lose the game', 'loses the game', 'win the game', 'wins the game',
    'additional land', 'additional lands', poison]
  wide: [each, all, creatures, permanents, lands, artifacts, those, them, they, choose, chooses, chosen, 'a creature',
    'another creature', 'a permanent', emblem, 'a source', sources, spells, damage]
  brief: ['end of turn', 'this turn', 'this combat', 'end of combat']
  others: [enchanted, equipped, paired, both, 'other creatures', 'all other', 'each other', 'and other', 'and each', 'and all',
    'control get', 'control have', 'control gain', 'control lose']
  elsewhere: ['is in your graveyard', 'is in a graveyard', 'command zone', 'is in exile', 'is exiled', 'is suspended']
  aimed: [target, targets]
  bans: ["can't attack or block", "can't attack", "can't block", "can't be blocked", "can't cast", "can't be cast", "can't play",
    "can't activate", "can't be activated", "can't be the target", "can't search"]
