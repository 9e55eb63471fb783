id: ignores_defender
summary: Might let a creature with defender, itself included, attack. Generous, so that lint rules can stay silent.
match:
  - text: "didn't have defender|loses? [^.]*(defender|all (other )?abilities)"
examples:
  match:
    - { type: Creature, text: "Defender\n{2}: This creature can attack this turn as though it didn't have defender." }
  no_match:
    - { type: Creature, text: 'Defender' }
