title: Hand size
summary: Cards in hand at the turn's end.
per: turn
value: you.hand.count
