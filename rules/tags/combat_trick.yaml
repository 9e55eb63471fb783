id: combat_trick
summary: An instant-speed boost that wins a fight.
match:
  - text: 'target [^.]*gets? \+'
    tags: instant_speed
examples:
  match:
    - { type: Instant, text: 'Target creature gets +2/+2 until end of turn.' }
  no_match:
    - { type: Sorcery, text: 'Target creature gets +2/+2 until end of turn.' }
