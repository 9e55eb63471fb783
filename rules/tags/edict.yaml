id: edict
summary: Makes another player give up a permanent.
match:
  - text:
      - '(unless their )?(player|opponent|controller|foe)s? (may |each |who [^.]*|[^.]* (and|then|or) )?sacrifices? (<number>|that|half|all|the)\b'
      - "target [a-z ]+'s controller sacrifices it"
      - 'unless (they|that player) sacrifices? '
      - '(player|opponent) exiles (an?|x|two) (creature|permanent|artifact|enchantment|nonland permanent|nontoken)s?( card)?'
    except: '^unless their|card$|(whenever|if) '
    without: '(whenever|if) an? (player|opponent) sacrifices|any (player|opponent) may sacrifice'
  - keywords: annihilator
examples:
  match:
    - { type: Instant, text: 'Target player sacrifices a creature of their choice.' }
    - { type: Sorcery, text: 'Each opponent discards a card, then sacrifices an artifact.' }
  no_match:
    - { type: Enchantment, text: 'Whenever a player sacrifices a permanent, you gain 1 life.' }
    - { type: Sorcery, text: 'As an additional cost to cast this spell, sacrifice a creature.' }
