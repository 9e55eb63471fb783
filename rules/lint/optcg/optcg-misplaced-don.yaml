id: optcg-misplaced-don
severity: error
summary: A DON!! card is not where an event needs it.
on: [misplaced_don]
message: >-
  ${fact.player}'s DON!! ${fact.stated} ${switch fact.name { "in_play" => "is in play already", "attached" => "is attached already",
  "unattached" => "was not attached", _ => "is not in play" }}
related:
  - { at: fact.earlier, label: last named here }
docs: |
  A DON!! card is added once, attached from the cost area, and returned at the end of a turn only if it was attached.
examples:
  match:
    - events: [{ don_attached: { don_instance_ids: [b1], to_card_instance_id: cook } }]
      expect: { at: /events/29/don_instance_ids/0, message: is not in play }
    - events: [{ don_attached: { don_instance_ids: [a1, a1], to_card_instance_id: cook } }]
      expect: { at: /events/29/don_instance_ids/1, message: "P1's DON!! a1 is attached already" }
    - events: [{ don_returned: { don_instance_ids: [a1], reason: end_of_turn } }]
      expect: { at: /events/29/don_instance_ids/0, message: "P1's DON!! a1 was not attached" }
    - set: { /events/27/don_instance_ids/0: a1 }
      expect: { at: /events/27/don_instance_ids/0, message: "P1's DON!! a1 is in play already" }
  no_match:
    - events:
        - don_attached: { don_instance_ids: [a1, a2], to_card_instance_id: cook }
        - don_returned: { don_instance_ids: [a1, a2], reason: end_of_turn }
        - don_returned: { don_instance_ids: [a3], reason: effect }
        - don_added: { don_instance_ids: [a3], total_active_after: 1 }
