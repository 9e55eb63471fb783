id: optcg-unexplained-gain
severity: warning
summary: A card is drawn or DON!! added outside its phase, with nothing that could have caused it.
on: [card_drawn, don_added]
when: |
  let phases = replay.game.derived.phases;
  let given = phases[state.phase][if event.type == "card_drawn" { "draws" } else { "don" }];
  given == () && event.previous.type == "phase_began" && phase_is_sure(event, phases)
message: ${event.type} opens the ${state.phase} phase
at: /kind
help: if an effect does this, log an effect_announced before it
docs: |
  Effects draw cards and add DON!!, and a log need not announce them. So this is reported only when it is the very first
  thing in a phase.
examples:
  match:
    - events: [{ card_drawn: { card_instance_id: x } }]
      expect: { at: /events/29/kind, message: card_drawn opens the main phase }
  no_match:
    - events: [{ effect_announced: {} }, { card_drawn: { card_instance_id: x } }]
