title: Spells at hand
summary: The spells in the hand and command zone whose timing fits the turn, with any cast from there in it.
per: turn
appears: hidden
value: |
  let hand = turn.main.hand;
  let spells = (hand + turn.main.command).without("land");
  // Of a hidden hand we would see only what was cast, and so every card would seem to be cast at once.
  if hand.hidden > 0 { lacks("a visible hand"); } else { spells += turn.cast_from_hand.without("land") - spells; }
  if hand.unpriced > hand.hidden { lacks("card facts"); }
  if hand.unpriced > 0 && spells.unpriced == spells.count { return; }
  if turn.own { spells } else { spells.tagged("instant_speed") }
