id: landfall_payoff
summary: Rewards lands entering.
match:
  - text: '^landfall —|whenever (a|another|one or more) <land_word> (you control enters?|enters? under your control)|whenever you play a land'
examples:
  match:
    - { type: Creature, text: 'Whenever a land enters the battlefield under your control, you gain 1 life.' }
  no_match:
    - { type: Land, text: 'When this land enters, you gain 1 life.' }
