id: commander-deck-size
severity: error
summary: The commanders and the main deck do not add up to 100 cards.
on: [deck_size]
when: |
  let wanted = replay.game.deck_size;
  // `missing-commander` reports this.
  let lacks_only_commander = replay.at("/commander").count == 0 && fact.stated == wanted - 1;
  is_commander_deck(replay) && fact.stated != wanted && !lacks_only_commander
message: commander and main hold ${counted(fact.stated, "card")}, but a deck has ${wanted}
help: ${if fact.stated < wanted { "add" } else { "take out" }} ${counted(abs(wanted - fact.stated), "card")}
docs: |
  The quantities under `commander` and `main` must add up to `deck_size` of `rules/games/decklist.yaml`. The sideboard and
  maybeboard do not count. A list in text with one of the `other_deck_sizes` is taken for another format, such as Brawl.
examples:
  match:
    - set: { /main/2/quantity: 96 }
      expect: { at: /main, message: 99 cards }
  no_match:
    - set: { /sideboard: [{ quantity: 1, name: Spider }] }
    - { name: Only the commander is missing, set: { /commander: [] } }
    - { name: An invalid quantity is unknown, set: { /main/2/quantity: many } }
    - { name: So is an invalid entry, set: { /main/1: Druid } }
