id: graveyard_payoff
summary: Rewards a full graveyard.
match:
  - any_tags: [recursion, recastable, delve]
  - text: '(for each|number of|or more) [^.]*(cards?|card types among cards) in your graveyard|exile [^.:]*cards? from your graveyard[^.]*:|leaves? your graveyard'
examples:
  match:
    - { type: Creature, text: 'This creature gets +1/+0 for each land card in your graveyard.' }
  no_match:
    - { type: Instant, text: "Exile target player's graveyard." }
