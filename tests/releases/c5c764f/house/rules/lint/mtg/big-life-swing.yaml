id: big-life-swing
severity: warning
summary: A player loses much life at once.
on: [LIFE]
when: is_big(event.data.delta)
message: ${event.player} loses ${abs(event.data.delta)} life at once
at: /data/delta
label: down from ${event.player.life}
examples:
  bad:
    - { events: [{ LIFE: { player: P2, delta: -12, new_total: 8 } }], expect: { count: 1, message: loses 12 } }
  good:
    - events: [{ LIFE: { player: P2, delta: -4, new_total: 16 } }]
