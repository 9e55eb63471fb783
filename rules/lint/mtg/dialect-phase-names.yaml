id: dialect-phase-names
severity: note
summary: A producer names phases in its own way.
on: [dialect_quirk]
when: fact.name == "phase-names"
message: ${fact.expected} names phases in its own way, as in ${fact.spot.text}
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  A time marker takes one of the codes UP, DRAW, MP1, COMBAT, MP2, END and CLEANUP. Forge's exporter writes longer ones, and
  its recorder writes what the player's screen shows, in their language. A name that is not recognised takes the phase that
  its events imply.
examples:
  match:
    - events: [{ t: T1.UPKEEP, PHASE_CHANGE: { phase: UPKEEP } }]
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
      expect: { at: /events/0/t, count: 1 }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
