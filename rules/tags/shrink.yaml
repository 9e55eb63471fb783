id: shrink
summary: Lowers the toughness of a creature that its controller chooses. The amount is by how much.
match:
  - text:
      - '\btarget [^.]*gets? [+-](\d+|x)/-(?<amount>[1-9]\d*|x)'
      - 'enchanted creature gets [+-](\d+|x)/-(?<amount>[1-9]\d*|x)'
      - 'that creature gets -(\d+|x)/-(?<amount>[1-9]\d*|x)'
      - '\b(put|distribute) (?<amount><number>|that many) -\d/-\d counters? (on|among) [^.]*(target|that creature|enchanted)[^.]*'
      - '\bput a number of -1/-1 counters [^.]*target[^.]*'
    except: 'creature you control( gets|$)'
  - text: '\bit gets -(\d+|x)/-(?<amount>[1-9]\d*|x)'
    with: 'target|enchanted|opponent|block'
examples:
  match:
    - { type: Instant, text: 'Target creature gets -3/-3 until end of turn.', amount: 3 }
    - { type: Sorcery, text: 'Put two -1/-1 counters on target creature.', amount: 2 }
  no_match:
    - { type: Instant, text: 'Target creature gets -4/-0 until end of turn.' }
    - { type: Creature, text: 'When this creature enters, put a -1/-1 counter on target creature you control.' }
