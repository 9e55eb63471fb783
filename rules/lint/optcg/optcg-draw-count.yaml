id: optcg-draw-count
severity: error
summary: The draw phase does not draw the cards that it should.
on: [phase_began]
when: |
  let past = events_since(event, "phase_began");
  let began = past[0];
  let phase = replay.game.derived.phases[began.phase];
  let due = if began.turn == 1 { phase.first_draws } else { phase.draws };
  let draws = events_of_type(past, "card_drawn");
  let is_out = draws.len < due && zone_of(began.player, "deck").count == 0 && state.stated(`${began.player}:deck`);
  known_to_differ(draws.len, due) && !is_out && event.data.phase == phase.next && events_of_type(past, "effect_announced").is_empty
message: ${began.player} draws ${counted(draws.len, "card")} in the ${began.phase} phase of turn ${began.turn}, not ${due}
at: draws.get(due) ?? began
help: ${if due == 0 { "the first player does not draw in the first turn" } else { "" }}
docs: |
  The number comes from the phase's `draw_N` action, and for turn 1 from its `first_turn_modifier`.
examples:
  match:
    - remove: [/events/25]
      expect: { at: /events/24, message: draws 0 cards }
    - set: { /events/6/phase: draw, /events/7: { kind: card_drawn, match_id: m, player_id: P1, card_instance_id: x } }
      expect: { at: /events/7 }
  no_match:
    - {}
