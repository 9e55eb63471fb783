# A formation is a small graph: nodes are cards, and edges say what they do to each other.
# This one works as it stands. Change it into yours, and run `manalint test PACK` as you go.
id: "altar_draw"
name: "altar draw"
summary: Sacrifices tokens to a payoff that draws cards.

nodes:
  # Roles: enabler, payoff, fuel, amplifier, protector, tutor. The last three are optional unless you say otherwise.
  # A card must meet every condition of its node:
  #   cards: [Viscera Seer, Carrion Feeder]    one of these names
  #   tags, any_tags, not_tags                 `manalint cards tags NAME` shows a card's tags
  #   types, not_types, token                  as in `types: [Elf, Goblin]`
  #   when: card.power >= 4                    any rhai condition on `card`, `you` and `state`
  #   ability: TAG                             the tag, and its ability's cost is paid on each use
  #   zones: [graveyard]                       by default the battlefield, or the hand for instants and sorceries
  - id: outlet
    role: enabler
    ability: causes_creature_death

  - id: fodder
    role: fuel
    types: creature
    token: true

  - id: payoff
    role: payoff
    ability: on_creature_death
    # Read from each card's text. `{ card_draw: 1 }` would state it instead.
    gives: [card_draw]
    # substitutable, cumulative, threshold or diminishing
    redundancy_type: cumulative

edges:
  # Types: trigger, sacrifice, target, buff, produce, recursion, cost_reduce, enable, protect, copy.
  - { from: outlet, to: fodder, type: sacrifice, axis: creature_death }
  - { from: fodder, to: payoff, type: trigger, axis: creature_death }

output:
  # damage, life_gain, card_draw, mana, tokens, counters, mill or composite
  type: card_draw

# Boards where it must be found for P1, and must not. Soldier and Bear are stock cards; define others under `cards`.
examples:
  match:
    - cards: &cards
        Altar: { type: Artifact, text: "Sacrifice a creature: Scry 1." }
        Augur: { type: Enchantment, text: "Whenever a creature you control dies, draw a card." }
      board:
        P1: { battlefield: [Altar, Augur, { card: 2x Soldier, token: true }] }
      expect: { iterations: 2, value: 2, limiter: fodder }
  no_match:
    - name: The Bear is no token
      cards: *cards
      board:
        P1: { battlefield: [Altar, Augur, Bear] }
      expect: { missing: [fodder] }
