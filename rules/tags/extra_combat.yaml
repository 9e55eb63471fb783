id: extra_combat
summary: Adds a combat phase.
match:
  - text: 'additional combat phase'
    without: "can't attack you"
examples:
  match:
    - { type: Sorcery, text: 'After this phase, there is an additional combat phase.' }
  no_match:
    - { type: Instant, text: 'Prevent all combat damage this turn.' }
    - { type: Instant, text: "After this phase, there is an additional combat phase. Those creatures can't attack you in it." }
