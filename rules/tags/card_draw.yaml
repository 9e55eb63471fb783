id: card_draw
summary: Draws its controller cards. The amount is how many at once.
match:
  - text: '([a-z'']+ ){0,2}\bdraws? (up to )?(?<amount><number>|that many) (additional )?cards?'
    except: "(whenever|if|when) (you|a player|an opponent)|(would|opponent|controller|defending player|they|can't) (may )?draw|player draws .*whenever|(an|a) [a-z]+ draws"
  - text: '\bdraws? cards equal to'
  - text: '(look at|reveal) the top [^"]*\bput (?<amount>one|two|three|it|that card)\b[^.]* into your hand'
examples:
  match:
    - { type: Sorcery, text: 'Draw three cards.', amount: 3 }
    - { type: Creature, text: 'When this creature enters, you draw a card.', amount: 1 }
  no_match:
    - { type: Enchantment, text: 'Whenever you draw a card, you gain 1 life.' }
    - { type: Instant, text: 'Target opponent draws a card.' }
