id: optcg-power-below-bonus
severity: warning
summary: A power in battle is less than its DON!! or counters alone give.
on: [damage_resolved]
when: |
  // No counter counts for more than this, so that the sum cannot overflow.
  const LARGEST = 1000000;
  let battle = events_since(event, "attack_declared");
  let from_don = battle[0].card.counters("don") * (replay.game.derived.don_power ?? 0);
  let from_counters = 0;
  for counter in events_of_type(battle, "counter_played") {
      from_counters += min(counter.data.counter_value, LARGEST);
  }
  let side = if event.data.attacker_power < from_don {
      "attacker"
  } else if event.data.defender_power < from_counters {
      "defender"
  };
  side != () && from_don + from_counters > 0
message: >-
  the ${side}'s power is ${event.data[side + "_power"]}, but
  ${if side == "attacker" { `its DON!! alone give ${from_don}` } else { `its counters alone give ${from_counters}` }}
at: /${side}_power
docs: |
  Both powers include every bonus. Each attached DON!! gives what `don_attach_effect` says in the game's definition. Effects
  can lower a power, so this is a warning.
examples:
  match:
    - events:
        - don_attached: { don_instance_ids: [a1, a2], to_card_instance_id: captain }
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &miss
          damage_resolved: { attacker_power: 5000, defender_power: 6000, defender_survived: true, life_flip_count: 0 }
      set: { /events/31/attacker_power: 1000 }
      expect: { at: /events/31/attacker_power }
  no_match:
    - events:
        - *attack
        - counter_played: { player_id: P2, counter_card_instance_id: shield, counter_value: 1000, source: hand_counter_value }
        - *miss
