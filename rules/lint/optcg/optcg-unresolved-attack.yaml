id: optcg-unresolved-attack
severity: error
summary: Play goes on though an attack has not been resolved.
on: [attack_declared]
when: |
  let moves_on = ["attack_declared", "phase_began", "turn_ended"];
  let battle = events_until(event, moves_on + ["damage_resolved", "card_destroyed", "card_moved", "match_ended"]);
  !battle.is_empty && battle[-1].type in moves_on
message: this attack has no damage_resolved
related:
  - { at: 'battle[-1]', label: play goes on here }
docs: |
  A battle ends with `damage_resolved`, unless a card is removed during it or the match ends.
examples:
  match:
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - phase_began: { phase: end, turn_number: 3 }
      expect: { at: /events/29, message: this attack has no damage_resolved }
  no_match:
    - events:
        - *attack
        - damage_resolved: { attacker_power: 5000, defender_power: 6000, defender_survived: true, life_flip_count: 0 }
        - phase_began: { phase: end, turn_number: 3 }
    - events:
        - *attack
