id: optcg-wrong-phase
severity: error
summary: A card is played, DON!! attached or an attack declared in a phase that does not allow it.
on: [card_played, don_attached, attack_declared]
when: |
  let action = switch event.type { "card_played" => "play_", "don_attached" => "attach_don", _ => "declare_attack" };
  let phases = replay.game.derived.phases;
  let is_allowed = state.turn > 0 && phases[state.phase].actions.some(|name| name.starts_with(action));
  !is_allowed && event.previous.type != "effect_announced"
    && (state.turn == 0 || (events_since(event, "phase_began") != () && phase_is_sure(event, phases)))
message: ${event.type} ${if state.turn == 0 { "before the first turn" } else { `in the ${state.phase} phase` }}
at: /kind
docs: |
  Each phase's `actions` in the game's definition say what it allows. An announced effect may do more.
examples:
  match:
    - events:
        - phase_began: { phase: end, turn_number: 3 }
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
      expect: { message: in the end phase }
  no_match:
    - events:
        - *attack
