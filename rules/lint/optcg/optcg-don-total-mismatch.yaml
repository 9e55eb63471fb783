id: optcg-don-total-mismatch
severity: error
summary: The stated number of active DON!! is not what the player has.
on: [don_total_difference]
when: event.data.don_instance_ids.len > 0
message: ${fact.player} has ${fact.expected} active DON!! now, but this says ${fact.stated}
label: expected ${fact.expected}
fix:
  edits: fact.spot.replace(fact.expected)
docs: |
  After the DON!! phase, all of a player's DON!! are active. An effect may add them rested, so there only a total that is too
  high is reported. A gap that carries on to later turns is reported once.
examples:
  match:
    - set: { /events/27/total_active_after: 2 }
      expect: { at: /events/27/total_active_after, fixed: '"total_active_after": 3' }
  no_match:
    - events: [{ effect_announced: {} }, { don_added: { don_instance_ids: [a4], total_active_after: 3 } }]
