id: dialect-missing-events
severity: warning
summary: A producer logs no draws, damage or changes of life.
on: [dialect_quirk]
when: fact.name == "missing-events"
message: ${fact.expected} logs no DRAW, DAMAGE or LIFE events
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  A move from library to hand is read as a draw, unless a shuffle follows. Life totals come from the snapshots, or else from the
  stored summaries. With neither they stay at their opening values, and so does every evaluation that rests on them.
examples:
  match:
    - events: [{ t: T1.End step, GAME_END: { winner: P1, duration_seconds: 9 } }]
      set: { /card_index/c1: { name: Bear }, /initial_state/objects/c1_library_0: { zone: "P1:library" } }
      expect: { at: /version, count: 1 }
  no_match:
    - name: The recorder's signs, but life is logged
      events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }, { GAME_END: { winner: P1, duration_seconds: 9 } }]
      set: { /card_index/c1: { name: Bear }, /initial_state/objects/c1_library_0: { zone: "P1:library" } }
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
