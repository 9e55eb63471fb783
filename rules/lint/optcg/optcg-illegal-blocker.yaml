id: optcg-illegal-blocker
severity: error
summary: A blocker is not an active character of the defender, or replaces a card that was not attacked.
on: [blocker_used]
when: |
  let card = event.card;
  let target = if state.step == "declaration" { events_since(event, "attack_declared")[0].targets.get(0) };
  let replaced = event.data.replacing_target_id;
  let rests_for_it = event.previous.type == "card_state_changed" && event.previous.card == card;
  let why = if card.owner.id != event.player.id { `it is ${card.owner}'s` }
    else if is_in_area(card, "stage_area") || zone_of(card.owner, "leader_area").first == card { "it is no character" }
    else if card.tapped && !rests_for_it { "it is rested" }
    else if target != () && replaced != () && target != replaced { `the attack is on ${target}, not ${replaced}` };
  why != () && event.player != state.active
message: "${card} cannot block: ${why}"
at: /${if why.starts_with("the attack") { "replacing_target_id" } else { "blocker_card_instance_id" }}
docs: |
  Blocking rests the card. A log does not say which cards have Blocker, so that is not checked.
examples:
  match:
    - events:
        - card_state_changed: { player_id: P2, card_instance_id: guard, new_orientation: rested }
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &block
          blocker_used: { player_id: P2, blocker_card_instance_id: guard, replacing_target_id: rival }
      expect: { message: rested }
    - events:
        - *attack
        - blocker_used: { player_id: P2, blocker_card_instance_id: guard, replacing_target_id: cook }
      expect: { at: /events/30/replacing_target_id }
  no_match:
    - events:
        - *attack
        - *block
