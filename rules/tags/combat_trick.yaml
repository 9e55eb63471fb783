id: combat_trick
summary: Changes a fight at instant speed, by boosting, protecting or weakening a creature.
fragments:
  fighting_keyword: 'first strike|double strike|deathtouch|indestructible|protection from'
match:
  - text:
      - '(target [^.]*|that creature |\bit |they |those creatures )(each |also )?gets? \+'
      - 'gains? [^.]*(<fighting_keyword>|hexproof)'
      - 'creatures you control [^.]*get \+[^.]* and gain'
      - '(put|distribute) [^.]*\+1/\+1 counters? (and [^.]*)?(on|among) [^.]*(target|each)|\b(bolster|support) '
      - 'gets? -(\d+|x)/-0'
      - '(double|switch) [^.]*power'
      - 'target [^.]*(has|have) base power and toughness'
    except: 'perpetually|^target (player|opponent)'
    without: '\bfights?\b|damage equal to (its|their) power'
    types: instant
  - text:
      - '^(enchanted|equipped) creature gets (\+|-\d+/-0)'
      - '<on_arrival>[^"]*(creatures?|\bit) [^.]*(gets? [+-]|gains? [^.]*<fighting_keyword>)'
    tags: flash
  - text: '^enchanted creature gets \+'
    tags: grants_flash
  - text:
      - 'discard ~: [^.]*target [^.]*gets? \+'
      - 'when you cycle ~, [^.]*target [^.]*(gets? \+|/-0)'
      - '^[^."]*: [^."]*target [^."]*gains [^.]*(first strike|deathtouch|indestructible)'
    without: 'as a sorcery|^[+-]?(\d+|x): '
  - keywords: reinforce
examples:
  match:
    - { type: Instant, text: 'Target creature gets +2/+2 until end of turn.' }
    - { type: Instant, text: 'Target creature gets -4/-0 until end of turn.' }
    - { type: Instant, text: 'Target creature you control gains protection from red until end of turn.' }
    - { type: Enchantment — Aura, text: "Flash\nEnchant creature\nEnchanted creature gets +1/+2." }
    - { type: Creature, text: 'Bloodrush — {G}, Discard this card: Target attacking creature gets +3/+1.' }
  no_match:
    - { type: Sorcery, text: 'Target creature gets +2/+2 until end of turn.' }
    - { type: Instant, text: 'Put a +1/+1 counter on target creature you control. It fights another target creature.' }
    - { type: Planeswalker, text: '+1: Target creature gains first strike until end of turn.' }
