id: pcgn-wrong-card-type
severity: warning
summary: A sheet plays a spell as a land, or casts a land.
on: [PLAY_LAND, CAST]
when: |
  let card = event.card;
  let is_played = event.type == "PLAY_LAND";
  card.has("land") != is_played && (card.known || card.has("land")) && !("//" in (card.type_line ?? ""))
message: ${card.name} is ${if is_played { "played as a land, but is not one" } else { "a land, and cannot be cast" }}
help: write `${if is_played { "cast" } else { "land" }}`, or `play`, which does for both
docs: |
  Silent for a card with two faces, or with no facts.
examples:
  match:
    - { text: "cast Forest", expect: { at: /game/0, message: "Forest is a land, and cannot be cast" } }
  no_match:
    - { text: "land Forest\nplay Island" }
    - { text: "land Unheard Of" }
