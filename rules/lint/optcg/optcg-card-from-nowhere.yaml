id: optcg-card-from-nowhere
severity: error
summary: A card comes from a zone that has no such card left.
on: [unknown_object, empty_zone]
when: |
  let is_in_play = fact.name.ends_with(":leader_area");
  let is_over_cap = fact.name.ends_with(":don_deck")
    && zone_of(event.player, "cost_area").count > replay.game.zones.find(|zone| zone.id == "cost_area").cap;
  !is_over_cap
message: >-
  ${if fact.kind == "empty_zone" { `${fact.name} is empty` } else if is_in_play { `${fact.card} was never put into play` }
  else { `${fact.card} cannot come from ${fact.name}, which has no unseen card left` }}
docs: |
  Hands, decks and life piles are counted, and a new id is one of their unseen cards. Cards in play are all known: the one that
  attacks or is attacked without ever being played is the leader.
examples:
  match:
    - events:
        - card_destroyed: { player_id: P2, card_instance_id: x, reason: effect }
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
      expect: { message: never put into play }
    - set: { /events/5/count: 0 }
      events:
        - *attack
        - &hit
          damage_resolved: { attacker_power: 5000, defender_power: 5000, defender_survived: false, life_flip_count: 1 }
        - &flip
          life_card_flipped: { player_id: P2, card_instance_id: top, trigger_resolved: false, entered_hand: true, into_trash_via_banish: false }
      expect: { message: "cannot come from P2:life_pile" }
  no_match:
    - events:
        - *attack
        - *hit
        - *flip
