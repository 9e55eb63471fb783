id: optcg-battle-step-order
severity: error
summary: A step of a battle comes out of order, or with no attack.
on: [blocker_used, counter_played, counter_step_passed, damage_resolved]
when: |
  let steps = replay.game.derived.steps;
  let step = switch event.type { "blocker_used" => "block", "damage_resolved" => "damage", _ => "counter" };
  let has_passed = event.previous.type == "counter_step_passed" && event.previous.player == event.player;
  let why = if state.step == () || state.step == "damage" { "with no attack under way" }
    else if steps[step].position < steps[state.step].position { `after the ${state.step} step` }
    else if step == "block" && state.step == "block" { "a second time in one battle" }
    else if event.type == "counter_played" && has_passed { "after its player has passed" };
  why != () && events_since(event, "phase_began") != ()
message: ${event.type} comes ${why}
at: /kind
docs: |
  A battle goes through the `combat_steps` of the game's definition in order of `position`. Blocking and countering may be
  left out, and there is one blocker at most.
examples:
  match:
    - events:
        - &counter
          counter_played: { player_id: P2, counter_card_instance_id: shield, counter_value: 1000, source: hand_counter_value }
        - &miss
          damage_resolved: { attacker_power: 5000, defender_power: 6000, defender_survived: true, life_flip_count: 0 }
      expect: { message: no attack, count: 1 }
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - *counter
        - &block
          blocker_used: { player_id: P2, blocker_card_instance_id: guard, replacing_target_id: rival }
      expect: { message: after the counter step }
    - events:
        - *attack
        - *block
        - blocker_used: { player_id: P2, blocker_card_instance_id: other, replacing_target_id: guard }
      expect: { at: /events/31/kind, message: blocker_used comes a second time in one battle }
  no_match:
    - events:
        - *attack
        - *block
        - *counter
        - counter_step_passed: { player_id: P2 }
        - *miss
