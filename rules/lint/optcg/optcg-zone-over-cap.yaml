id: optcg-zone-over-cap
severity: error
summary: A zone holds more cards than its cap.
on: [full_zone]
when: |
  let next = event.next;
  let makes_room = next != () && next.type in ["card_moved", "card_destroyed"] && next.card?.zone == fact.name;
  let count = state.zone(fact.name).count;
  fact.stated == (if state.turn == 0 { count } else { fact.expected + 1 }) && !makes_room
message: ${fact.name} holds ${counted(count, "card")}, but its cap is ${fact.expected}
help: ${if event.type == "card_played" { "log the card that it replaces just before or after this event" } else { "" }}
docs: |
  Caps are those of the game's definition. A sixth character or a second stage replaces one in play, and the log must say
  which, with `card_moved` or `card_destroyed`.
examples:
  match:
    - events:
        - card_played: { card_instance_id: map, cost_paid: 1, into_zone: stage_area }
        - card_played: { card_instance_id: ship, cost_paid: 1, into_zone: stage_area }
      expect: { at: /events/30, message: its cap is 1 }
  no_match:
    - events:
        - card_played: { card_instance_id: map, cost_paid: 1, into_zone: stage_area }
        - card_played: { card_instance_id: ship, cost_paid: 1, into_zone: stage_area }
        - card_moved: { card_instance_id: map, from_zone: stage_area, to_zone: trash }
