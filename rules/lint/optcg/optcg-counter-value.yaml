id: optcg-counter-value
severity: warning
summary: A card's printed counter value is neither 1000 nor 2000.
on: [counter_played]
when: |
  const PRINTED_VALUES = [1000, 2000];
  let value = event.data.counter_value;
  event.data.source == "hand_counter_value" && value != () && value !in PRINTED_VALUES
message: a card discarded as a counter gives 1000 or 2000, not ${event.data.counter_value}
at: /counter_value
docs: |
  Counter events may give any amount, and have the `source` `counter_event`.
examples:
  match:
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &counter
          counter_played: { player_id: P2, counter_card_instance_id: shield, counter_value: 1000, source: hand_counter_value }
      set: { /events/30/counter_value: 200 }
      expect: { at: /events/30/counter_value, message: "a card discarded as a counter gives 1000 or 2000, not 200" }
  no_match:
    - events:
        - *attack
        - *counter
