id: damage_without_life_loss
summary: Might let damage be dealt without the same loss of life. Generous, so that lint rules can stay silent.
match:
  - text:
      - '\binfect\b'
      - "life total can't change|can't lose life|doesn't cause [a-z ]+ to lose life"
      - 'reduce your life total|would lose life|damage[^.]* would [^.]*(you|player|opponent)[^.]*instead'
examples:
  match:
    - { type: Creature, text: 'Infect' }
    - { type: Enchantment, text: "Your life total can't change." }
  no_match:
    - { type: Creature, text: 'Toxic 1' }
