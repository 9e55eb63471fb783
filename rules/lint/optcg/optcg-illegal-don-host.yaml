id: optcg-illegal-don-host
severity: error
summary: DON!! is attached to something other than the player's own leader or character.
on: [don_attached]
when: event.player == state.active && (is_in_area(event.card, "stage_area") || event.card.owner.id != event.player.id)
message: ${event.player} attaches DON!! to ${event.card}, which is in ${event.card.zone}
at: /to_card_instance_id
docs: |
  Only one's own leader and characters take DON!!.
examples:
  match:
    - events: [{ don_attached: { don_instance_ids: [a1], to_card_instance_id: guard } }]
      expect: { message: "P1 attaches DON!! to guard, which is in P2:character_area" }
  no_match:
    - events: [{ don_attached: { don_instance_ids: [a1], to_card_instance_id: captain } }]
