id: discard_enabler
summary: Lets its controller discard cards.
match:
  - text: '(whenever you )?(^|[.,:] |• |\byou |\bmay |\bthen )discard (<number>|your hand|any number|up to)\b|each player discards|\bconnives?\b'
    except: '^whenever'
  - tags: cycling
examples:
  match:
    - { type: Creature, text: 'Discard a card: This creature gains flying until end of turn.' }
  no_match:
    - { type: Sorcery, text: 'Target opponent discards a card.' }
