id: wrong-card-type
severity: warning
summary: A spell is played as a land, or a land is cast.
on: [PLAY_LAND, CAST]
when: |
  let card = event.card;
  let is_played = event.type == "PLAY_LAND";
  card.has("land") != is_played && card.known && !("//" in card.type_line)
    && !matches(card.text ?? if is_played { "" } else { "morph" }, "morph|disguise") && !card.face_down && !card.has("changes_identity") && (event.data.get("card_name") ?? card.name) == card.name
message: ${card} is ${if is_played { "played as a land, but is not one" } else { "a land, and cannot be cast" }}
at: /data/card
label: ${card.type_line}
help: correct the id, or the event's type
docs: |
  Silent for a card with two faces, and for a land that can be cast face down.
examples:
  match:
    - board: { P1: { hand: { c1: Bear } } }
      events: [{ a: P1, PLAY_LAND: { card: c1 } }]
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ a: P1, CAST: { card: c1 } }]
  no_match:
    - board: { P1: { hand: { c1: Bear, c2: Forest } } }
      events: [{ a: P1, PLAY_LAND: { card: c2 } }, { a: P1, CAST: { card: c1 } }]
