id: optcg-damage-consequence
severity: error
summary: A knockout or a number of life cards does not fit the battle's result.
on: [damage_resolved]
when: |
  let data = event.data;
  let battle = events_since(event, "attack_declared");
  let target = battle_target(battle);
  let is_leader = is_in_area(target, "leader_area");
  let is_hit = !data.defender_survived;
  let lead = data.defender_power - data.attacker_power;
  let is_stranger = is_leader && zone_of(target.owner, "leader_area").first != target;
  let is_sound = !is_stranger && events_of_type(battle, "damage_resolved").is_empty
    && is_hit == (lead < 0 || (lead == 0 && replay.game.derived.ties_favor == "attacker"));
  let ko = data.ko_card_instance_id;
  let is_spared = (battle + [event.next]).some(|other| other?.type in ["effect_announced", "card_destroyed"]);
  let fault = if ko != () && (!is_hit || is_leader || target != ko) {
    ["ko_card_instance_id", `${ko} is knocked out, but ${if is_hit { `the attack hits ${target}` } else { "the attack fails" }}`]
  } else if data.life_flip_count > 0 && !(is_hit && is_leader) {
    ["life_flip_count", "life cards are flipped, but no leader is hit"]
  } else if is_hit && !is_leader && data.lacks("ko_card_instance_id") && !is_spared {
    ["ko_card_instance_id", `${target} loses the battle, but is not knocked out`]
  } else if is_hit && is_leader && data.life_flip_count == 0 && target.owner.life > 0 {
    ["life_flip_count", `${target.owner}'s leader is hit, but no life card is flipped`]
  } else if data.life_flip_count > 2 {
    ["life_flip_count", `one hit flips ${data.life_flip_count} life cards, but even Double Attack flips 2`]
  };
  is_sound && fault != ()
message: ${fault[1]}
at: /${fault[0]}
docs: |
  A beaten character, which is the blocker if there was one, is knocked out. A beaten leader costs one life card, or two with
  Double Attack. A failed attack does neither.
examples:
  match:
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &block
          blocker_used: { player_id: P2, blocker_card_instance_id: guard, replacing_target_id: rival }
        - &hit
          damage_resolved: { attacker_power: 5000, defender_power: 5000, defender_survived: false, life_flip_count: 1 }
      expect: { at: /events/31/life_flip_count }
    - events:
        - *attack
        - damage_resolved: { attacker_power: 5000, defender_power: 6000, defender_survived: true, life_flip_count: 0 }
      set: { /events/30/ko_card_instance_id: guard }
      expect: { message: the attack fails }
    - events:
        - *attack
        - *hit
      set: { /events/30/life_flip_count: 0 }
      expect: { at: /events/30/life_flip_count, message: "P2's leader is hit, but no life card is flipped" }
    - events:
        - *attack
        - *block
        - *hit
      set: { /events/31/life_flip_count: 0 }
      expect: { message: not knocked out }
  no_match:
    - events:
        - *attack
        - *hit
    - events:
        - *attack
        - *block
        - *hit
      set: { /events/31/life_flip_count: 0, /events/31/ko_card_instance_id: guard }
