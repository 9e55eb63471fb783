id: tokens_payoff
summary: Rewards tokens or a wide board.
match:
  - any_tags: [token_doubler, anthem, mass_pump, convoke]
  - text:
      - '\btokens you control|whenever [^.,]*\btokens? [^.,]*enters?|whenever you create|\bpopulate\b'
      - '(for each|number of) (other )?(attacking creatures?|creatures? you control)'
      - 'whenever (a|another) creature (you control enters|enters under your control)'
examples:
  match:
    - { type: Enchantment, text: 'Creature tokens you control have flying.' }
  no_match:
    - { type: Sorcery, text: 'Create a 1/1 blue Crab creature token.' }
