id: pcgn-turn-number
severity: warning
summary: A sheet's turn number is not the next one.
on: [turn_number]
message: this is turn ${fact.expected}, not turn ${fact.stated}
help: ${if fact.name == "moved" && fact.stated > fact.expected { "write a turn in which nothing happened too" } else { "correct the number" }}
fix:
  when: fact.name == "wrong"
  edits: fact.spot.replace_text("T" + fact.expected)
docs: |
  A sheet may count all turns (T1, T2, T3), or each player's own (T1, T1, T2, T2). One turn that is skipped is read as an
  empty one.
examples:
  match:
    - text: "T1 land Forest\nT7 land Island\nT3 land Forest"
      expect: { at: /game/2/move, message: "this is turn 2, not turn 7", fixed: T2 land Island }
    - text: "T1 land Forest\nT3 land Forest\nT4 land Island"
      expect: { at: /game/2/move, message: "this is turn 2, not turn 3", count: 1 }
  no_match:
    - { text: "T1 land Forest\nT2 land Island" }
    - { text: "1. land Forest\n1. land Island\n2. land Forest" }
    - { text: "T1 land Forest\nnext\nturn 2\nland Island" }
