id: extra_combat
summary: Adds a combat phase.
match:
  - text: 'additional combat phase'
examples:
  match:
    - { type: Sorcery, text: 'After this phase, there is an additional combat phase.' }
  no_match:
    - { type: Instant, text: 'Prevent all combat damage this turn.' }
