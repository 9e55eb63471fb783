# How the search plays. A pack's rules/search/mtg.yaml replaces this file. See docs/judging.md.

# A quick worth, in about the worth of one mana, by which the search picks the few lines that the profile then scores.
worth:
  creature: 1.2
  power: 0.8
  toughness: 0.45
  # For each point of power.
  keywords:
    { flying: 0.4, unblockable: 0.5, double_strike: 0.7, first_strike: 0.2, lifelink: 0.25, menace: 0.15, trample: 0.1, vigilance: 0.1, indestructible: 0.4, deathtouch: 0.3 }
  # What is left of a creature's worth when it cannot attack, and when it cannot block.
  cannot_attack: 0.55
  cannot_block: 0.75
  # For each mana of a permanent's cost: a guess at what its text does.
  creature_cost: 0.25
  other_cost: 0.9
  # An Aura or an Equipment shows its worth on the creature.
  worn_cost: 0.45
  loyalty: 0.7
  land: 2.2
  card_in_hand: 1.3
  # Life counts as `life` times the logarithm of the life total plus `life_offset`, so the last points matter most.
  life: 11
  life_offset: 2
  # How much the opponent's attack on their next turn counts against an attack on this one.
  swing_back: 0.7

# The work is bounded by these counts, so results repeat.
limits:
  # Sets of plays that are tried from one position, and how many of them go on to combat.
  plans: 40
  finalists: 4
  # Choices of targets for one spell or ability.
  aims: 8
  # With more creatures on one side than this, the rest stay out of combat, and its choices are not judged.
  creatures: 16

# What a player is taken to do with cards that are out of sight.
unseen:
  # The share of such cards that are lands, and the share that can be cast at once as something like the creature below.
  land_share: 0.3
  spell_share: 0.22
  land: { name: Unseen land, type: Land, text: "{T}: Add one mana of any color." }
  # It uses up to `most_mana` of the mana that there is. Its power and toughness are `size` and `size_per_mana` for each.
  creature: { name: Unseen creature, type: Creature, most_mana: 5, size: 0.9, size_per_mana: 0.55 }
  # A trick adds this much to one creature's power and toughness.
  trick: 2
  # The chance of a win that is on the board, against a player who has cards and mana, and against one who has not.
  win_against_cards: 0.95
  win_against_nothing: 0.99

# How much each of the opponent's replies counts in a line's worth.
replies:
  # They block well. The profile scores the position as the turn ends.
  plain: 0.45
  # The next player then attacks with what is on the board, into the best blocks.
  swing_back: 0.4
  # They have a trick in combat, if they have a card and the mana.
  trick: 0.15
