id: optcg-fresh-attacker
severity: note
summary: A character attacks in the turn in which it came into play.
on: [attack_declared]
when: |
  let card = event.card;
  is_in_area(card, "character_area") && card.since_turn == state.turn
    && !events_since(event, "card_played").some(|other| other.type == "effect_announced")
message: ${card} came into play this turn, so it can attack only with Rush
at: /attacker_card_instance_id
related:
  - { at: card.zone_at, label: came into play here }
docs: |
  A log does not say which cards have Rush, so this is a note. An effect announced since the last card was played silences it.
examples:
  match:
    - events:
        - card_played: { card_instance_id: map, cost_paid: 1, into_zone: character_area }
        - attack_declared: { attacker_card_instance_id: map, target_card_instance_id: rival, target_kind: leader }
      expect: { message: "map came into play this turn, so it can attack only with Rush" }
  no_match:
    - events: [{ attack_declared: { attacker_card_instance_id: cook, target_card_instance_id: rival, target_kind: leader } }]
