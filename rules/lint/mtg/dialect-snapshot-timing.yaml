id: dialect-snapshot-timing
severity: note
summary: A producer's `after` snapshots show the start of the next turn.
on: [dialect_quirk]
when: fact.name == "snapshot-timing"
message: ${fact.expected} takes a unit's `after` as the next turn starts, and leaves out players who have lost
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  Each unit is read as spanning its own turn, with `after` as the state before the next untap step. A player whom the
  snapshots stop listing is taken to have lost.
examples:
  bad:
    - events: [{ PHASE_CHANGE: { phase: MAIN_1 } }]
      set:
        /meta/win_condition: North has won
        /views_l2: [{ u: 0, t_start: T1.MP1, t_end: "T1.CLEANUP:last", l1_range: [0, 0], after: { turn: 2 } }]
      expect: { at: /views_l2/0/t_end, count: 1 }
  good:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
