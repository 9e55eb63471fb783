id: wrong-card-type
severity: warning
summary: A spell is played as a land, or a land is cast.
on: [PLAY_LAND, CAST]
when: |
  let card = event.card;
  let is_played = event.type == "PLAY_LAND";
  if card.has("land") == is_played || !card.known { return false; }

  let has_other_face = "//" in card.type_line || card.has("changes_identity");
  // A land with no text to go by may have morph.
  let has_morph = card.abilities.some(|ability| ability.keyword in ["morph", "megamorph", "disguise"]);
  let may_morph = if card.text == () { !is_played } else { has_morph };
  // Then the id is wrong, which `card-name-mismatch` reports.
  let names_another_card = known_to_differ(event.data.get("card_name"), card.name);
  !has_other_face && !may_morph && !card.face_down && !names_another_card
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
      expect: { at: /events/0/data/card, message: "Bear (c1) is played as a land, but is not one" }
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ a: P1, CAST: { card: c1 } }]
      expect: { at: /events/0/data/card, message: "Forest (c1) is a land, and cannot be cast" }
  no_match:
    - board: { P1: { hand: { c1: Bear, c2: Forest } } }
      events: [{ a: P1, PLAY_LAND: { card: c2 } }, { a: P1, CAST: { card: c1 } }]
