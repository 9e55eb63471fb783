id: optcg-life-flip-count
severity: error
summary: The life cards that are flipped are not as many as the damage says.
on: [damage_resolved]
when: |
  let before = events_since(event, "attack_declared");
  let after = events_until(event, ["attack_declared", "phase_began", "match_ended"]);
  let flips = events_of_type(before + after, "life_card_flipped");
  let target = battle_target(before);
  let stated = event.data.life_flip_count;
  let is_hit = !event.data.defender_survived && is_in_area(target, "leader_area");
  let is_short = is_hit && stated <= 2 && flips.len < stated && flips.len < target.owner.life && !after.is_empty
    && after[-1].type in ["attack_declared", "phase_began", "match_ended"];
  let is_long = flips.len > stated && (stated > 0 || !is_hit) && events_of_type(before + after, "effect_announced").is_empty;
  is_short || is_long
message: this says ${counted(stated, "life card")}, but the log flips ${flips.len}
at: /life_flip_count
related:
  - { at: flips.get(stated), label: one too many }
docs: |
  Each card of `life_flip_count` has its `life_card_flipped`, as far as the life pile lasts. An announced effect may flip more.
examples:
  match:
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &hit
          damage_resolved: { attacker_power: 5000, defender_power: 5000, defender_survived: false, life_flip_count: 1 }
        - phase_began: { phase: end, turn_number: 3 }
      expect: { at: /events/30/life_flip_count, message: "this says 1 life card, but the log flips 0" }
    - events:
        - *attack
        - damage_resolved: { attacker_power: 5000, defender_power: 6000, defender_survived: true, life_flip_count: 0 }
        - &flip
          life_card_flipped: { player_id: P2, card_instance_id: top, trigger_resolved: false, entered_hand: true, into_trash_via_banish: false }
      expect: { at: /events/30/life_flip_count, message: "this says 0 life cards, but the log flips 1" }
  no_match:
    - events:
        - *attack
        - *hit
        - *flip
        - phase_began: { phase: end, turn_number: 3 }
