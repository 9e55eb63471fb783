id: optcg-not-enough-don
severity: error
summary: A player spends more DON!! than they have active.
on: [card_played, don_attached]
when: |
  let active = event.player.counters("don_active");
  let is_cost = event.type == "card_played";
  let spent = if is_cost { event.data.cost_paid } else { event.data.don_instance_ids.len };
  let takes_rested = spent <= active + event.player.counters("don_rested") && event.previous.type != "effect_announced";
  spent > active && (is_cost || takes_rested) && event.player == state.active
    && (state.turn == 1 || events_since(event, "turn_ended") != ())
message: ${event.player} ${if is_cost { "pays" } else { "attaches" }} ${spent} DON!!, but has ${active} active
at: /${if is_cost { "cost_paid" } else { "don_instance_ids" }}
docs: |
  Paying rests DON!!, and attaching takes active ones, until their owner's next refresh. An effect that is announced just
  before may attach rested ones.
examples:
  match:
    - events:
        - don_attached: { don_instance_ids: [a1], to_card_instance_id: cook }
        - card_played: { card_instance_id: map, cost_paid: 3, into_zone: stage_area }
      expect: { at: /events/30/cost_paid, message: has 2 active }
    - events:
        - card_played: { card_instance_id: map, cost_paid: 3, into_zone: stage_area }
        - don_attached: { don_instance_ids: [a1], to_card_instance_id: cook }
      expect: { at: /events/30/don_instance_ids, message: "P1 attaches 1 DON!!, but has 0 active" }
  no_match:
    - events:
        - card_played: { card_instance_id: map, cost_paid: 3, into_zone: stage_area }
        - effect_announced: {}
        - don_attached: { don_instance_ids: [a1], to_card_instance_id: cook }
