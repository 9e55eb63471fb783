id: optcg-card-not-there
severity: error
summary: An event takes a card from a zone that it is not in, or uses one that is not in play.
on: [misplaced_object, off_field_object]
message: >-
  ${fact.card} is ${in_zone(fact.expected)}, not ${if fact.kind == "off_field_object" { "in play" } else { in_zone(fact.stated) }}
related:
  - { at: fact.earlier, label: 'put there by ${fact.earlier}' }
docs: |
  Cards are followed by instance id. A counter, a knockout and a flipped life card move their card, and one further event may
  state the same move.
examples:
  match:
    - events: [{ card_played: { card_instance_id: cook, cost_paid: 1, into_zone: character_area } }]
      expect: { message: "cook is in P1:character_area, not in P1:hand" }
    - events: [{ card_destroyed: { card_instance_id: map, reason: effect } }]
      expect: { message: not in play }
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &counter
          counter_played: { player_id: P2, counter_card_instance_id: shield, counter_value: 1000, source: hand_counter_value }
        - counter_step_passed: { player_id: P1 }
        - *counter
      expect: { at: /events/32, message: "shield is in P2:trash, not in P2:hand" }
  no_match:
    - events:
        - *attack
        - *counter
        - card_discarded: { player_id: P2, card_instance_id: shield, reason: counter }
    - events: [{ card_destroyed: { card_instance_id: guard, reason: effect } }]
