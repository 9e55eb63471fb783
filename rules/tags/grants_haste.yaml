id: grants_haste
summary: Might let anything, itself included, attack on arrival. Generous, so that lint rules can stay silent.
match:
  - text: '\b(haste|dash|riot|unearth|suspend|blitz|encore|awaken|earthbend)\b|all (activated )?abilities of'
    without: '^([a-z ]+, )*haste(, [a-z ]+)*$'
  - text: '\bhaste\b'
    not_tags: haste
examples:
  match:
    - { type: Creature, text: 'Dash {1}{R}' }
    - { type: Sorcery, text: 'Target creature gains haste until end of turn.' }
    - { type: Creature, text: "Level up {R}\nLEVEL 1+\nHaste" }
  no_match:
    - { type: Creature, text: 'Flying, haste' }
