id: optcg-life-card-fate
severity: error
summary: A flipped life card goes to two places or to none, or is the attacker's.
on: [life_card_flipped]
when: |
  let data = event.data;
  let why = if data.into_trash_via_banish && (data.entered_hand || data.trigger_resolved) {
    "is banished, so it cannot enter the hand or trigger"
  } else if !(data.entered_hand || data.into_trash_via_banish || data.trigger_resolved) {
    "neither enters the hand, nor triggers, nor is banished"
  } else if event.previous.type == "damage_resolved" && event.player == state.active {
    "is the attacker's own"
  };
  why != ()
message: this life card ${why}
docs: |
  The defender's life card goes to their hand, or with Banish to the trash. One that triggers and does not enter the hand is
  in the trash, unless an event of the same turn plays or moves it.
examples:
  match:
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &hit
          damage_resolved: { attacker_power: 5000, defender_power: 5000, defender_survived: false, life_flip_count: 1 }
        - &flip
          life_card_flipped: { player_id: P2, card_instance_id: top, trigger_resolved: false, entered_hand: true, into_trash_via_banish: false }
      set: { /events/31/into_trash_via_banish: true }
      expect: { at: /events/31, message: "this life card is banished, so it cannot enter the hand or trigger" }
    - events:
        - *attack
        - *hit
        - *flip
      set: { /events/31/entered_hand: false }
      expect: { at: /events/31, message: "this life card neither enters the hand, nor triggers, nor is banished" }
  no_match:
    - events:
        - *attack
        - *hit
        - *flip
      set: { /events/31/entered_hand: false, /events/31/trigger_resolved: true }
