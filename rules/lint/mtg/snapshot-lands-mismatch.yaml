id: snapshot-lands-mismatch
severity: error
summary: A snapshot has another number of lands played than the log.
on: [snapshot_lands]
message: by the log ${fact.player} has played ${counted(fact.expected, "land")} this turn, but this snapshot says ${fact.stated}
label: expected ${fact.expected}
related:
  - { at: fact.earlier, label: '${fact.earlier}' }
help: correct the snapshot, or add the missing PLAY_LAND
fix:
  edits: fact.spot.replace(fact.expected)
docs: |
  `lands_played_this_turn` counts the turn's PLAY_LAND events.
examples:
  match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { players: { P1: { lands_played_this_turn: 1 } } } }] }
      expect: { message: "by the log P1 has played 0 lands this turn, but this snapshot says 1" }
  no_match:
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ a: P1, PLAY_LAND: { card: c1 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { players: { P1: { lands_played_this_turn: 1 } } } }] }
