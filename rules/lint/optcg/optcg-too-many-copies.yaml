id: optcg-too-many-copies
severity: error
summary: A declared deck has more than four copies of a card.
on: [deck_declared]
for_each: |
  const MOST_CARDS_READ = 1000;
  let rules = replay.game.deck_rules;
  let pools_arts = rules.get("alt_arts_share_card_id_for_copy_count") ?? false;
  let places = #{};
  for (id, at) in event.data.main_deck_card_ids.extract(0, MOST_CARDS_READ) {
    let card = if pools_arts && matches(id, "^[A-Za-z0-9]+-[0-9]+[-_ ]") {
      let parts = id.split("-");
      `${parts[0]}-${parts[1].split("_")[0].split(" ")[0]}`
    } else { id };
    places[card] = (places.get(card) ?? []) + [at];
  }
  places.keys()
when: places[item].len > rules.max_copies_per_card_id
message: ${event.player} declares ${places[item].len} copies of ${item}, but may have ${rules.max_copies_per_card_id}
at: /main_deck_card_ids/${places[item][rules.max_copies_per_card_id]}
label: the first too many
docs: |
  The number is `deck_rules.max_copies_per_card_id`. While `alt_arts_share_card_id_for_copy_count` is true, an id with a
  suffix, such as `XX01-004_p1`, counts as the card without it.
examples:
  match:
    - set: { /events/1/main_deck_card_ids/49: A }
      expect: { at: /events/1/main_deck_card_ids/49, message: 5 copies of A, count: 1 }
    - set: { /events/1/main_deck_card_ids: [X-1, X-1, X-1, X-1_p1, X-1-alt] }
      expect: { at: /events/1/main_deck_card_ids/4, message: "P1 declares 5 copies of X-1, but may have 4" }
  no_match:
    - {}
