id: grants_flash
summary: Might let a spell, itself included, be cast at instant speed. Generous, so that lint rules can stay silent.
match:
  - text: '\bflash\b|any time you could cast an instant|\b(sneak|offering)\b'
    without: '^([a-z ]+, )*flash(, [a-z ]+)*$'
examples:
  match:
    - { type: Enchantment, text: 'You may cast creature spells as though they had flash.' }
  no_match:
    - { type: Creature, text: 'Flash' }
    - { type: Creature, text: 'Flash, flying' }
