id: pump
summary: Raises one creature's power. The amount is the boost.
match:
  - text:
      - '(target [^.]*|~ |\bit |that creature |each )gets? (an additional )?\+(?<amount>[1-9]\d*|x)/[+-][^.]*until end of turn'
      - 'until end of turn, [^.]*(target [a-z ]+|~ |\bit )gets \+(?<amount>[1-9]\d*|x)/'
      - '^(enchanted|equipped) creature gets \+(?<amount>[1-9]\d*|x)/'
      - '\bput (?<amount><number>) \+1/\+1 counters? on (up to one |another )?target'
      - "double (target creature's|the) power"
    except: 'target player controls'
examples:
  match:
    - { type: Instant, text: 'Target creature gets +4/+2 until end of turn.', amount: 4 }
    - { type: Artifact — Equipment, text: 'Equipped creature gets +2/+0.', amount: 2 }
    - { type: Instant, text: 'Until end of turn, target creature gets +1/+0 and gains lifelink.', amount: 1 }
  no_match:
    - { type: Instant, text: 'Target creature gets +0/+4 until end of turn.' }
