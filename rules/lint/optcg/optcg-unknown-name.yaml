id: optcg-unknown-name
severity: error
summary: An event names a kind, player, zone or phase that does not exist.
on: [unknown_event_type, unknown_player, unknown_zone, unknown_phase]
when: |
  let what = fact.kind.sub_string("unknown_".len);
  what.replace("event_type", "kind of event");
  true
message: there is no ${what} "${fact.name}"
help: ${suggest(fact)}
fix:
  when: fact.suggestion != ()
  edits: fact.spot.replace_text(canonical_json(fact.suggestion))
docs: |
  The players are the two of `match_created`. Zones and phases are those of the game's definition. An event that cannot be
  understood without the name is left out of the fold.
examples:
  match:
    - events: [{ card_drawnn: { card_instance_id: x } }]
      expect: { at: /events/29/kind, fixed: '"card_drawn"' }
    - events: [{ card_drawn: { player_id: nobody, card_instance_id: x } }]
      expect: { at: /events/29/player_id, message: 'there is no player "nobody"' }
    - events: [{ card_moved: { card_instance_id: cook, from_zone: character_area, to_zone: grave } }]
      expect: { at: /events/29/to_zone, message: 'there is no zone "grave"' }
    - set: { /events/28/phase: mian }
      expect: { at: /events/28/phase, message: 'there is no phase "mian"' }
  no_match:
    - events: [{ chat_message: { body: Good luck } }]
