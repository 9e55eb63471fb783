id: game_ender
summary: Tends to end the game by itself.
match:
  - any_tags: [alternate_win, extra_turn, extra_combat, annihilator]
  - text:
      - 'creatures you control [^.]*get \+([3-9]|\d\d|x)/[^.]*until end of turn'
      - 'creatures you control [^.]*get \+2/[^.]*(trample|flying|double strike)[^.]*until end of turn'
      - '(deals x damage to (any target|each opponent|target player)|(each opponent|target player|target opponent) loses x life)[^,]*$'
      - 'loses half their life|life total becomes (1|10)\b'
      - 'put all creature cards from all graveyards onto the battlefield under your control'
examples:
  match:
    - { type: Sorcery, text: 'Creatures you control get +4/+4 and gain trample until end of turn.' }
  no_match:
    - { type: Instant, text: 'Target creature gets +4/+4 until end of turn.' }
