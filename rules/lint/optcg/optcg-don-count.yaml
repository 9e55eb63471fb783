id: optcg-don-count
severity: error
summary: The DON!! phase does not add the DON!! that it should.
on: [phase_began]
when: |
  let past = events_since(event, "phase_began");
  let began = past[0];
  let game = replay.game;
  let phase = game.derived.phases[began.phase];
  let adds = events_of_type(past, "don_added");
  let added = adds.reduce(|sum, add| sum + add.data.don_instance_ids.len, 0);
  let held = zone_of(began.player, "cost_area").count;
  let most = min(game.derived.don_cap ?? game.deck_rules.don_deck_count, game.deck_rules.don_deck_count);
  let due = min(if began.turn == 1 { phase.first_don } else { phase.don }, max(0, most - held + added));
  added != due && held <= game.deck_rules.don_deck_count && event.data.phase == phase.next
    && events_of_type(past, "effect_announced").is_empty
message: ${began.player} adds ${added} DON!! in turn ${began.turn}, not ${due}
at: if adds.is_empty { began } else { adds[-1].at("/don_instance_ids") }
docs: |
  The number comes from the phase's `add_N` action, and for turn 1 from its `first_turn_modifier`. It is less when the
  DON!! deck runs out, or the phase's `max_cap_N` is reached.
examples:
  match:
    - set: { /events/9/don_instance_ids: [a0, a1] }
      expect: { at: /events/9/don_instance_ids, message: not 1, count: 1 }
    - remove: [/events/27]
      expect: { at: /events/26, message: "P1 adds 0 DON!! in turn 3, not 2" }
  no_match:
    - {}
