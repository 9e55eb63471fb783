id: conceded-mismatch
severity: warning
summary: "`conceded` and `win_condition` disagree."
on: [file]
when: |
  let condition = replay.meta.win_condition ?? "unknown";
  if replay.meta.conceded { !(condition in ["concession", "unknown"]) && replay.players.len == 2 } else { condition == "concession" }
message: conceded is ${replay.meta.conceded}, but the game ended by ${condition}
at: /meta/conceded
related:
  - { at: /meta/win_condition, label: how it ended }
fix:
  edits: replay.at("/meta/conceded").replace(!replay.meta.conceded)
docs: |
  With more than two players, one may concede and the game still end another way.
examples:
  bad:
    - set: { /meta/win_condition: concession, /meta/conceded: false }
    - set: { /meta/win_condition: life_zero, /meta/conceded: true }
  good:
    - set: { /meta/win_condition: concession, /meta/conceded: true }
