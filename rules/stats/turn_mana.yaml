title: The turn's mana
summary: All that a player had to spend in a turn, its land drop included, before paying for anything.
per: turn
appears: hidden
value: |
  let mana = turn.main.mana.plus(turn.tapped_early.settled);
  if turn.arrived.any {
      // A source that cost mana this turn adds nothing to what could have been cast instead of it.
      let free = turn.arrived.without("enters_tapped").settled.filter(|card| card.has("land") || card.mana_value == 0);
      mana = mana.plus(free);
  }
  if turn.main.battlefield.unknown > 0 || mana.unknown > turn.main.mana_pool { lacks("card facts"); }
  // A fetch land that was kept could have been any land. One that was used has left, and what it found is counted.
  let kept = you.battlefield.tagged("fetch_land");
  if kept.any {
      let is_slow = |ability| leaves_in_doubt(ability, "taps") || ability.effects.some(|effect| effect.tapped);
      let ready = kept.untapped.filter(|card| card.mana_made == 0 && !card.abilities.some(is_slow));
      mana = mana.plus(ready.count);
  }
  mana
