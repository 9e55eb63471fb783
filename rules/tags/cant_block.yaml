id: cant_block
summary: Cannot block, always or under a condition.
match:
  - text: '<start>((as long as|if) [^.]*, (~|it)|~) ([^.]* and )?can''t (attack or )?block(\.| and| unless| if| as long| alone)'
    without: 'enchanted|equipped'
    face_up: true
  - keywords: decayed
examples:
  match:
    - { type: Creature, text: "This creature can't block." }
    - { type: Creature, text: "This creature can't attack or block unless you control an artifact." }
  no_match:
    - { type: Creature, text: "This creature can't block creatures with power 2 or greater." }
    - { type: Sorcery, text: "Target creature can't block this turn." }
