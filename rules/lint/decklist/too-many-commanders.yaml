id: too-many-commanders
severity: error
summary: More cards lead the deck than the format allows.
on: [file]
when: |
  let leaders = leaders_of(state.players[0]);
  // A card with no facts may be a companion.
  let unsure = if leaders.unknown > 0 { 1 } else { 0 };
  is_commander_deck(replay) && leaders.count - unsure > replay.game.most_commanders
message: this deck has ${leaders.count} commanders, but may have ${replay.game.most_commanders} at most
at: replay.at("/commander").key
docs: |
  A deck has one commander, or two that go together. A companion may be listed beside them, so without card facts one
  more is let pass. The number is `most_commanders` in `rules/games/decklist.yaml`.
examples:
  match:
    - set: { /commander/0/quantity: 3 }
      expect: { at: /commander, message: "this deck has 3 commanders, but may have 2 at most" }
  no_match:
    - set: { /commander/0/quantity: 2 }
