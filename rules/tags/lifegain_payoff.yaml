id: lifegain_payoff
summary: Rewards gaining life.
match:
  - text: 'whenever you gain (or lose )?life|if you(''ve)? (would gain|gained) [^.]*life|life you(''ve)? gained|(if|as long as) you have (at least )?\d+ (or more life|life more)'
examples:
  match:
    - { type: Enchantment, text: 'Whenever you gain life, scry 1.' }
  no_match:
    - { type: Instant, text: 'You gain 3 life.' }
