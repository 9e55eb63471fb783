id: discard_payoff
summary: Rewards discarding.
match:
  - keywords: [madness, mayhem]
  - text: "whenever you (cycle or )?discard|when you discard ~|you('ve)? (cycled or )?discarded [^.]*this turn|you have no cards in hand"
examples:
  match:
    - { type: Instant, text: 'Madness {R}' }
  no_match:
    - { type: Sorcery, text: 'Discard a card.' }
