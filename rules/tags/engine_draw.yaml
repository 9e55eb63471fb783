id: engine_draw
summary: A permanent that gives extra cards again and again.
match:
  - text:
      - '(, |: |\. |\byou |\bmay |\band |\bthen |\beach |• |target player |that player )draws? (<number>|that many|cards)( additional)?( cards?)?(, then discards?|\. if you do, discard)?'
      - '(look at|reveal) the top [^"]*\bput [^.]* into your hand'
      - 'exile the top [^"]*you may (play|cast)'
      - '\binvestigate'
    except: 'discards?$'
    with: <repeatable>
    without: [<one_shot>, 'discard (a|your)[^.:]*(: |\. if you do, )draw a card', '^whenever you draw a card, [^.]*life\.$']
    not_types: [instant, sorcery]
  - text: '^you may (play|cast) ([^.]*from the top|the top card) of your library'
examples:
  match:
    - { type: Enchantment, text: 'At the beginning of your upkeep, you draw a card and you lose 2 life.' }
    - { type: Planeswalker, text: '[+1]: Draw a card.' }
    - { type: Creature, text: '{T}: You and target opponent each draw a card.' }
    - { type: Creature, text: "You may cast the top card of your library if it's a Crab card." }
  no_match:
    - { type: Creature, text: 'When this creature enters, draw a card.' }
    - { type: Artifact, text: '{1}, Sacrifice this artifact: Draw a card.' }
    - { type: Creature, text: '{T}: Draw a card, then discard a card.' }
