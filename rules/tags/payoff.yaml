id: payoff
summary: Rewards some theme.
match:
  - any_tags:
      - sacrifice_payoff
      - lifegain_payoff
      - tokens_payoff
      - counters_payoff
      - spells_payoff
      - graveyard_payoff
      - artifacts_payoff
      - enchantments_payoff
      - landfall_payoff
      - discard_payoff
examples:
  match:
    - { type: Creature, text: 'Prowess' }
  no_match:
    - { type: Creature, text: 'Flying' }
