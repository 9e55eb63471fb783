id: optcg-illegal-target
severity: error
summary: An attack's target is not the opponent's leader or one of their rested characters.
on: [attack_declared]
when: |
  let card = event.targets.get(0);
  let is_leader = zone_of(card.owner, "leader_area").first == card;
  let is_character = is_in_area(card, "character_area");
  let why = if (is_leader || is_character) && card.owner == event.player { "it is the attacker's own" }
    else if is_in_area(card, "stage_area") { "it is a stage" }
    else if is_leader && event.data.target_kind == "character" { "it is a leader, not a character" }
    else if is_character && event.data.target_kind == "leader" { "it is a character, not a leader" }
    else if is_character && !card.tapped && event.previous.type != "effect_announced" { "it is active" };
  why != () && event.player == state.active
message: "${card} cannot be attacked like this: ${why}"
at: /target_card_instance_id
docs: |
  `target_kind` must say which of the two it is. An effect announced just before may allow an attack on an active character.
examples:
  match:
    - events:
        - &at_guard
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: guard, target_kind: character }
      expect: { message: it is active }
    - events: [{ attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: guard, target_kind: leader } }]
      expect: { message: "guard cannot be attacked like this: it is a character, not a leader" }
    - events: [{ attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: cook, target_kind: character } }]
      expect: { message: "cook cannot be attacked like this: it is the attacker's own" }
  no_match:
    - events:
        - attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
    - events:
        - card_state_changed: { player_id: P2, card_instance_id: guard, new_orientation: rested }
        - *at_guard
