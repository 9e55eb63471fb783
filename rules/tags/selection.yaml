id: selection
summary: 'Improves draws: scry, surveil, loot or rummage.'
match:
  - text:
      - '(whenever you )?\b(scry|surveil) (?<amount>\d+|x)'
      - '\bdraws? [a-z]+ cards?(, then|\. if you do,|\. then| and) (discard|put [^.]*from your hand)'
      - '\bdiscard [^.:]*cards?(: |, then |\. if you do, )draw'
      - 'look at the top [a-z]+ cards of your library'
      - '\b(connives?|explores?)\b'
  - keywords: cycling
examples:
  match:
    - { type: Instant, text: 'Scry 2.', amount: 2 }
    - { type: Creature, text: '{T}: Draw a card, then discard a card.' }
  no_match:
    - { type: Sorcery, text: 'Draw two cards.' }
