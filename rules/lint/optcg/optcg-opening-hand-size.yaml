id: optcg-opening-hand-size
severity: error
summary: An opening hand does not have five cards.
on: [match_started]
for_each: event.at("/initial_hand_size_by_player").children
when: known_to_differ(item.value, replay.game.derived.hand_size)
message: ${item.name} starts with ${counted(item.value, "card")}, but an opening hand has ${replay.game.derived.hand_size}
docs: |
  The size is the number that the hand's `initial_content` starts with in the game's definition. A mulligan keeps it.
examples:
  match:
    - set: { /events/3/initial_hand_size_by_player/P2: 6 }
      expect: { at: /events/3/initial_hand_size_by_player/P2 }
  no_match:
    - {}
