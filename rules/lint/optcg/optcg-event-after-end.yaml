id: optcg-event-after-end
severity: error
summary: Something happens after the match has ended.
once: true
on: [match_ended]
when: |
  const FARTHEST_LOOK = 1000;
  let talk = ["chat_message", "rule_dispute_raised", "rule_dispute_resolved"];
  let later = event.next;
  for step in 0..FARTHEST_LOOK {
      if later.type !in talk { break; }
      later = later.next;
  }
  later.readable && later.type !in talk
message: ${later.type} comes after the match has ended
at: later
related:
  - { at: event, label: it ends here }
docs: |
  Only chat and disputes may follow `match_ended`.
examples:
  match:
    - events:
        - match_ended: { winner_id: P2, reason: concession }
        - attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
      expect: { at: /events/30 }
  no_match:
    - events: [{ match_ended: { winner_id: P2, reason: concession } }, { chat_message: { body: Well played } }]
