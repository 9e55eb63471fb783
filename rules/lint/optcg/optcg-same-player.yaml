id: optcg-same-player
severity: error
summary: Both seats of a match have one id.
on: [match_created]
when: event.data.player_a_id != () && event.data.player_a_id == event.data.player_b_id
message: ${event.data.player_a_id} plays against themselves
at: /player_b_id
docs: |
  Events tell the players apart only by these ids.
examples:
  match:
    - set: { /events/0/player_b_id: P1 }
      expect: { at: /events/0/player_b_id, message: P1 plays against themselves }
  no_match:
    - {}
