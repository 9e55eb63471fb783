title: The mana base
summary: The mana whose colours are judged. On another's turn every source counts, since spending is no fault of colour.
per: turn
appears: hidden
uses: [turn_mana]
value: if turn.own { mine.turn_mana } else { you.full_mana }
