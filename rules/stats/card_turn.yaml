title: The turn's cards
summary: Which spells at hand were cast or kept in the turn, and which are of a kind that waits for its moment.
per: turn
appears: hidden
uses: [options]
value: |
  let options = mine.options;
  // `a - (a - b)` is the cards that are in both.
  let cast = turn.cast_from_hand - (turn.cast_from_hand - options);
  let patient = options.tagged(["counterspell", "game_ender"])
      + options.tagged("instant_speed").tagged(["removal", "combat_trick", "protection", "fog"]);
  for tag in ["win-condition", "counter", "counterspell", "interaction"] { patient += options.owner_tagged(tag); }
  let kept = if turn.own && !turn.cut_short { you.hand.without("land") } else { [] };
  #{ cast: cast, kept: kept, patient: patient }
