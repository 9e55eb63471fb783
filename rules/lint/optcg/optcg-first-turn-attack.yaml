id: optcg-first-turn-attack
severity: error
summary: A player attacks in their first turn.
on: [attack_declared]
when: |
  let barred = replay.game.derived.phases.values().reduce(|most, phase| max(most, phase.turns_without_attack), 0);
  state.turn in 1..=barred
message: ${event.player} attacks in turn ${state.turn}, but no attack is allowed before turn ${barred + 1}
docs: |
  The main phase's `first_turn_modifier` bars attacks in each player's first turn. Logs count both players' turns, so those
  are turns 1 and 2.
examples:
  match:
    - set: { /events/11: { kind: attack_declared, match_id: m, player_id: P1, attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader } }
      expect: { at: /events/11 }
    - set: { /events/20: { kind: attack_declared, match_id: m, player_id: P2, attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader } }
      expect: { at: /events/20, message: "P2 attacks in turn 2, but no attack is allowed before turn 3" }
  no_match:
    - events:
        - attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
