id: optcg-illegal-attacker
severity: error
summary: The attacker is rested, a stage, or the other player's.
on: [attack_declared]
when: |
  let card = event.card;
  let rests_for_it = event.previous.type == "card_state_changed" && event.previous.card == card;
  let why = if card.owner.id != event.player.id { `it is ${card.owner}'s` }
    else if is_in_area(card, "stage_area") { "it is a stage" }
    else if card.tapped && !rests_for_it { "it is rested" };
  why != () && event.player == state.active
message: "${card} cannot attack: ${why}"
at: /attacker_card_instance_id
related:
  - { at: 'if card.tapped { card.tapped_at }', label: rested here }
docs: |
  Attacking rests a card until its owner's next refresh, whether or not the log says so, just before or later. An effect
  that makes it active again is logged with `card_state_changed`.
examples:
  match:
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &miss
          damage_resolved: { attacker_power: 5000, defender_power: 6000, defender_survived: true, life_flip_count: 0 }
        - *attack
      expect: { at: /events/31/attacker_card_instance_id, message: rested }
  no_match:
    - events:
        - *attack
        - *miss
        - card_state_changed: { card_instance_id: captain, new_orientation: active }
        - *attack
    - events:
        - card_state_changed: { card_instance_id: captain, new_orientation: rested }
        - *attack
