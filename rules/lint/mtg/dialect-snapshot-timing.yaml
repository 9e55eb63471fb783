id: dialect-snapshot-timing
severity: note
summary: A producer's `after` snapshots show the start of the next turn.
on: [dialect_quirk]
when: fact.name == "snapshot-timing"
message: ${fact.expected} takes a unit's `after` as the next turn starts
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  Each unit is read as spanning its own turn, with `after` as the state before the next untap step.
examples:
  match:
    - events: [{ PHASE_CHANGE: { phase: MAIN_1 } }]
      set:
        /scenario: null
        /card_index/c1: { name: Bear, type: Land, cost: no cost }
        /views_l2: [{ u: 0, t_start: T1.MP1, t_end: "T1.CLEANUP:last", l1_range: [0, 0], after: { turn: 2 } }]
      expect: { at: /views_l2/0/t_end, count: 1 }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
