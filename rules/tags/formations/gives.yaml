# What an ability gives. A formation takes its amounts from the card's effects, and tries these on the words that are not
# understood. Scry and `other` have no effect that stands for them, so theirs are tried on the whole ability.
id: gives_damage
summary: Deals damage to an opponent, or drains their life. The amount is how much.
match:
  - text:
      - '\bdeals? (?<amount>\d+|x|that much) damage to <foe>'
      - '\bdeals? damage (equal to [^.]*)?to <foe>'
      - '<foe> loses ((?<amount>\d+|x|that much) life|life equal)'
      - '^they lose (?<amount>\d+) life'
examples:
  match:
    - { text: Target player loses 1 life and you gain 1 life., amount: 1 }
    - { text: It deals 2 damage to each opponent., amount: 2 }
  no_match:
    - { text: It deals 1 damage to you. }
    - { text: It deals 3 damage to target creature. }
---
id: gives_life_gain
summary: Gains life. The amount is how much.
match:
  - text: '(\byou (may )?|\band |^)gain ((?<amount>\d+|x|that much) life|life equal)'
examples:
  match:
    - { text: Each opponent loses 1 life and you gain 2 life., amount: 2 }
  no_match:
    - { text: Target opponent gains 2 life. }
---
id: gives_card_draw
summary: Draws cards that are kept, or finds them. The amount is how many.
match:
  - text: '(^|\byou |\bmay |\band |\bthen |, |\. )draw ((?<amount><number>|that many) cards?|cards equal)'
    without: '\bdiscard (a|two|that many) card'
  - text: '\binvestigate\b|put (it|that card|one of them) into your hand|card from your graveyard to your hand'
examples:
  match:
    - { text: You gain 1 life and draw two cards., amount: 2 }
  no_match:
    - { text: 'Draw a card, then discard a card.' }
    - { text: Target opponent draws a card. }
---
id: gives_mana
summary: Adds mana, makes Treasure or untaps lands. The amount is how much.
match:
  - text:
      - '\badd (?<mana><mana_options>)'
      - '\badd (?<amount><number>|an amount of) (mana|\{)'
      - '\bcreate (?<amount><number>) treasure'
      - '\buntap up to (?<amount><number>) lands'
examples:
  match:
    - { text: 'Add {C}{C}.', amount: 2 }
    - { text: Untap up to five lands., amount: 5 }
  no_match:
    - { text: Untap target creature. }
---
id: gives_tokens
summary: Creates creature tokens. The amount is how many.
match:
  - text: '\bcreate (?<amount><number>|that many) [^.]*(creature tokens?|tokens? that(.s| are) (a )?cop)'
  - text: '\bpopulate\b'
examples:
  match:
    - { text: Create two 1/1 red Goblin creature tokens., amount: 2 }
  no_match:
    - { text: Create a Food token. }
    - { text: Its controller creates a 3/3 green Beast creature token. }
---
id: gives_counters
summary: Puts +1/+1 counters on creatures. The amount is how many.
match:
  - text: '\b(put|distribute) (?<amount><number>|that many) \+1/\+1 counters?'
examples:
  match:
    - { text: Put two +1/+1 counters on target creature., amount: 2 }
  no_match:
    - { text: Put a -1/-1 counter on target creature. }
---
id: gives_mill
summary: Mills an opponent. The amount is the number of cards.
match:
  - text:
      - '<foe> mills ((?<amount><number>|that many) cards?|cards equal)'
      - '<foe> puts (the top ((?<amount><number>) )?cards?|a number of cards)[^.]* into their graveyard'
examples:
  match:
    - { text: Target player mills three cards., amount: 3 }
    - { text: Each opponent puts the top two cards of their library into their graveyard., amount: 2 }
  no_match:
    - { text: Mill two cards. }
---
id: gives_scry
summary: Scries or surveils. The amount is how deep.
match:
  - text: '\b(scry|surveil) (?<amount>\d+|x)'
examples:
  match:
    - { text: Scry 2., amount: 2 }
  no_match:
    - { text: Draw a card. }
---
id: gives_other
summary: Removes, pumps, ramps, returns or makes an opponent discard. It counts as one effect.
match:
  - text:
      - '\b(destroy|exile|return|fights) (up to [a-z]+ )?(another |other )?target [^.]*'
      - '\bdeals? (\d+|x) damage to target [^.]*'
      - '\bgets? (\+[1-9x]\d*/\+|-\d/-[1-9])[^.]*'
      - '(opponent|target player|other player) (sacrifices|discards)|search your library for [^.]*onto the battlefield'
    except: "target (player|opponent)|^(exile|return) [^.]*you control|^exile [^.]*(graveyard|until ~ leaves)"
examples:
  match:
    - { text: Destroy target artifact. }
    - { text: It gets +3/+0 until end of turn. }
  no_match:
    - { text: Return target land you control to its owner's hand. }
