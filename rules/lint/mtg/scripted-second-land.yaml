id: scripted-second-land
severity: warning
summary: A scenario's script plays two lands in one turn.
on: [PLAY_LAND]
when: event.player.lands_played >= 1 && !is_game(replay) && in_effect(state).count_of("extra_land_drop") == 0
message: ${event.player} has already played a land in turn ${state.turn}
related:
  - { at: event.player.land_played_at, label: the first land }
help: move it to a later turn
docs: |
  An engine cannot follow the script, and the rest of the line comes a turn late. It passes when a card in play is known to
  allow another land; give that card's text in `card_index`, or use a card database.
examples:
  match:
    - set: { /scenario/players/P1/starting_hand: [Forest, Plains] }
      events: [{ a: P1, PLAY_LAND: { card_name: Forest } }, { a: P1, PLAY_LAND: { card_name: Plains } }]
      expect: { at: /events/1 }
  no_match:
    - set: { /scenario/players/P1/starting_hand: [Forest, Plains, Wanderlust Trail] }
      events:
        - { a: P1, PLAY_LAND: { card_name: Forest } }
        - { a: P1, CAST: { card_name: Wanderlust Trail } }
        - { a: P1, PLAY_LAND: { card_name: Plains } }
