id: decklist-unmarked-commander
severity: note
summary: A decklist has about the size of a Commander deck, but no commander can be told.
on: [file]
when: |
  // A list this near to a Commander deck's size is most likely one.
  const MOST_CARDS_OFF = 3;
  replay.format == "decklist-text" && !replay.at("/commander").exists
    && abs(listed_deck_size(replay) - replay.game.deck_size) <= MOST_CARDS_OFF
message: no card of these ${listed_deck_size(replay)} is marked as the commander, so the Commander rules are not checked
at: /main
help: if this is a Commander deck, put its commander under the heading `Commander`
docs: |
  Some exports mix the commander in with the other cards.
examples:
  match:
    - text: "1 Grove Queen\n99 Forest"
      expect: { message: "no card of these 100 is marked as the commander, so the Commander rules are not checked" }
  no_match:
    - { text: "Commander\n1 Grove Queen\n\n99 Forest" }
    - { text: "4 Bear\n56 Forest" }
