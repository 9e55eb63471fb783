id: second-land-drop
severity: warning
summary: A player plays more lands in a turn than anything in sight allows.
on: [PLAY_LAND]
when: |
  let played = event.player.lands_played;
  // Most lands are a turn's first, and need no closer look.
  if played == 0 { return false; }
  played >= replay.game.lands_per_turn && is_game(replay) && !could_allow(state, "extra_land_drop")
message: ${event.player} has already played a land this turn
at: /type
label: another land
related:
  - { at: 'event.player.land_played_at.at("/type")', label: 'the earlier one, ${event.player.land_played_at}' }
help: a land that an effect puts onto the battlefield is a MOVE, not a PLAY_LAND
docs: |
  Silent when a card in effect allows extra land drops, or has no text to go by.
examples:
  match:
    - board: { P1: { hand: { c1: Forest, c2: Forest } } }
      events: [{ a: P1, PLAY_LAND: { card: c1 } }, { a: P1, PLAY_LAND: { card: c2 } }]
      expect: { at: /events/1/type }
  no_match:
    - board: { P1: { hand: { c1: Forest, c2: Forest }, battlefield: [Wanderlust Trail] } }
      events: [{ a: P1, PLAY_LAND: { card: c1 } }, { a: P1, PLAY_LAND: { card: c2 } }]
