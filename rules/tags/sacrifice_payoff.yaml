id: sacrifice_payoff
summary: Rewards its controller when other permanents die or are sacrificed.
match:
  - text:
      - 'whenever (~ or )?(an?|another|one or more) [^.,]*\b(dies|die|is put into a graveyard from the battlefield)\b'
      - 'whenever (you sacrifice|a player sacrifices)'
      - 'a creature died this turn|for each creature that died'
    except: 'opponent|dealt damage by'
examples:
  match:
    - { type: Creature, text: 'Whenever another creature you control dies, each opponent loses 1 life.' }
  no_match:
    - { type: Creature, text: 'When this creature dies, draw a card.' }
