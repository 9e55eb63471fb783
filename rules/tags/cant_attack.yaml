id: cant_attack
summary: Cannot attack, always or under a condition.
match:
  - text: "<start>((as long as|if) [^.]*, (~|it)|~) ([^.]* and )?can't attack"
    without: 'enchanted|equipped'
    face_up: true
  - tags: defender
examples:
  match:
    - { type: Creature, text: "This creature can't attack unless defending player controls an Island." }
    - { type: Creature, text: 'Defender' }
  no_match:
    - { type: Enchantment — Aura, text: "Enchanted creature can't attack." }
