id: unblockable
summary: Can never be blocked.
match:
  - text: '^~ (can''t block and |attacks each combat if able and )?can''t be blocked\.'
    face_up: true
examples:
  match:
    - { type: Creature, text: "This creature can't be blocked." }
  no_match:
    - { type: Creature, text: "This creature can't be blocked by Walls." }
    - { type: Creature, text: "{3}: This creature can't be blocked this turn." }
