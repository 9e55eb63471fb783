id: event-without-card-name
severity: warning
summary: An event leaves its card's name blank, or casts a card that nothing names.
once: true
on: [CAST, PLAY_LAND, ACTIVATE, MOVE]
when: |
  let name = event.data.card_name;
  if name != () && name != "" && name != "unknown" && name != "Unknown" { return false; }
  let is_public = event.type != "MOVE" || event.to in ["battlefield", "stack"];
  let is_blank = "card_name" in event.data || (event.type == "CAST" && event.card?.name == ());
  is_public && is_blank && event.data.get("face_down") != true && event.next?.data?.get("face_down") != true
      && !(event.card?.face_down ?? false)
message: this ${event.type} does not name its card
at: /data/card_name
label: the first case
help: give the card's name as `card_name`
docs: |
  `card_name` may be left out where `objects` names the card. A blank one is a producer's failure to look it up, and a spell
  that nothing names has no facts to evaluate. Moves between hidden zones and face-down cards are exempt.
examples:
  match:
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ a: P1, PLAY_LAND: { card: c1, card_name: "" } }]
      expect: { at: /events/0/data/card_name }
    - board: { P1: { hand: 7 } }
      events: [{ a: P1, CAST: { card: c1 } }, { a: P1, CAST: { card: c2 } }]
      expect: { at: /events/0/data, message: this CAST does not name its card, count: 1 }
  no_match:
    - board: { P1: { hand: { c1: Spark } } }
      events: [{ a: P1, CAST: { card: c1 } }]
    - events: [{ MOVE: { obj: c1, card_name: null, from: "P1:library", to: "P1:hand" } }]
