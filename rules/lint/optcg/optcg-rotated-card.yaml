id: optcg-rotated-card
severity: note
summary: A Standard deck has a card of a set that has rotated out.
on: [deck_declared]
when: |
  let rotation = replay.game.deck_rules.get("format_block_rotation_effective") ?? "";
  let created = replay.first("match_created").value;
  let applies = matches(rotation, "^[0-9-]{10}: [A-Z]+[0-9]+-[A-Z]+[0-9]+") && created.format == "standard"
    && created.created_at >= rotation.sub_string(0, 10);
  let sets = if applies { rotation.split(" ")[1].split("-") };
  let cards = [event.data.leader_id] + event.data.main_deck_card_ids;
  let card = cards.find(|id| id.split("-")[0] >= sets[0] && id.split("-")[0] <= sets[1]);
  card != ()
message: ${card} is of a set that left Standard on ${rotation.sub_string(0, 10)}
at: /${if card == cards[0] { "leader_id" } else { "main_deck_card_ids/" + (cards.index_of(card) - 1) }}
docs: |
  Goes by the date and the range of sets that `deck_rules.format_block_rotation_effective` starts with, and by the match's
  `created_at`. One card is named for each deck. It is a note, since an id does not show whether a card was reprinted.
examples:
  match:
    - set: { /events/1/main_deck_card_ids/3: OP02-013 }
      expect: { at: /events/1/main_deck_card_ids/3 }
  no_match:
    - set: { /events/1/leader_id: OP05-001 }
    - set: { /events/1/leader_id: OP02-001, /events/0/format: legacy }
    - set: { /events/1/leader_id: OP02-001, /events/0/created_at: "2026-03-31T12:00:00Z" }
