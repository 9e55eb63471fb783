id: missing-life-event
severity: error
summary: A player's later life total shows damage that no LIFE event records.
on: [life_change_missing]
message: ${fact.player} is dealt ${fact.stated} damage and their later life shows it, but ${if fact.expected == 0 { "no LIFE event follows" } else { "LIFE events take only " + fact.expected }}
at: /data/amount
related:
  - { at: 'fact.player.life_at.at("/data/new_total")', label: 'life was last set by ${fact.player.life_at}' }
help: add a LIFE event with delta ${fact.expected - fact.stated} and new_total ${fact.player.life - fact.stated + fact.expected}
docs: |
  Only LIFE changes life; DAMAGE does not. The next LIFE event or snapshot has the player lower by exactly this damage, so
  the event is missing here, and the later total is not reported again.
examples:
  match:
    - events:
        - DAMAGE: { target: P2, amount: 2, type: noncombat }
        - { t: T2.MP1, LIFE: { player: P2, delta: -1, new_total: 17 } }
      expect: { at: /events/0/data/amount }
  no_match:
    - events:
        - DAMAGE: { target: P2, amount: 2, type: noncombat }
        - LIFE: { player: P2, delta: -2, new_total: 18 }
