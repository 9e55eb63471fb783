id: can_be_commander
summary: May lead a Commander deck, alone or, like a Background, beside another commander.
match:
  - { tags: legendary, types: [creature, vehicle, spacecraft, background] }
  - text: 'can be your commander'
  - { tags: legendary, text: "as long as ~ isn't on the battlefield, it's [^.]*creature" }
examples:
  match:
    - { type: Legendary Creature — Crab }
    - { type: Legendary Enchantment — Background }
    - { name: 'Mira, Tide Queen', type: Legendary Planeswalker — Mira, text: 'Mira, Tide Queen can be your commander.' }
  no_match:
    - { type: Creature — Crab }
    - { type: Legendary Planeswalker — Mira, text: '+1: Scry 1.' }
    - { type: Legendary Enchantment // Legendary Creature — Crab }
