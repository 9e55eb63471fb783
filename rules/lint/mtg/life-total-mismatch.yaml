id: life-total-mismatch
severity: error
summary: A life total is not the one before it plus the change.
on: [LIFE]
when: |
  let before = event.player.life;
  let delta = event.data.delta;
  event.data.new_total - delta != before + 0
message: >-
  ${event.player} was at ${before} and ${if delta < 0 { "lost" } else { "gained" }} ${abs(delta)},
  but the new total says ${event.data.new_total}
at: /data/new_total
label: expected ${before + delta}
related:
  - { at: 'event.player.life_at.at("/data/new_total")', label: 'last set here, by ${event.player.life_at}' }
help: set new_total to ${before + delta}, correct the delta, or add the missing LIFE event
fix:
  safe: event.player.next_life_after(event) == before + delta
  edits: event.at("/data/new_total").replace(before + delta)
docs: |
  `new_total` must be the player's previous total plus `delta`. Either number may be wrong, or an earlier LIFE event may be
  missing. Only LIFE changes life; DAMAGE does not.

  The fix rewrites `new_total`. It is certain when the player's next LIFE event, or else the next snapshot, goes on from the
  corrected total.
examples:
  bad:
    - events:
        - LIFE: { player: P2, delta: -3, new_total: 17 }
        - LIFE: { player: P2, delta: -3, new_total: 15 }
        - LIFE: { player: P2, delta: -1, new_total: 13 }
      expect: { at: /events/1/data/new_total, count: 1, fixed: '"new_total": 14' }
  good:
    - events:
        - LIFE: { player: P2, delta: -3, new_total: 17 }
        - LIFE: { player: P2, delta: 2, new_total: 19 }
