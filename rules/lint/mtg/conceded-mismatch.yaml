id: conceded-mismatch
severity: warning
summary: "`conceded` and `win_condition` disagree."
on: [game_end]
when: |
  let condition = replay.meta.win_condition ?? "unknown";
  if replay.meta.conceded {
      condition !in ["concession", "unknown"] && replay.players.len == 2
  } else {
      condition == "concession"
  }
message: conceded is ${replay.meta.conceded}, but the game ended by ${condition}
at: /meta/conceded
related:
  - { at: /meta/win_condition, label: how it ended }
fix:
  edits: |
    let ran_out_of_life = state.players.len == 2 && state.players.some(|player| player.life <= 0);
    if condition == "concession" && ran_out_of_life {
        replay.at("/meta/win_condition").replace("life_zero")
    } else if condition == "life_zero" && replay.count("LIFE") > 0 && state.players.all(|player| player.life > 0) {
        replay.at("/meta/win_condition").replace("concession")
    } else {
        replay.at("/meta/conceded").replace(!replay.meta.conceded)
    }
docs: |
  With more than two players, one may concede and the game still end another way.
examples:
  match:
    - set: { /meta/win_condition: concession, /meta/conceded: false }
      expect: { at: /meta/conceded, message: "conceded is false, but the game ended by concession" }
    - set: { /meta/win_condition: life_zero, /meta/conceded: true }
      expect: { at: /meta/conceded, message: "conceded is true, but the game ended by life_zero" }
    - name: The log shows how it ended
      events: [{ LIFE: { player: P2, delta: -20, new_total: 0 } }]
      set: { /meta/conceded: false, /meta/win_condition: concession }
      expect: { at: /meta/conceded, message: "conceded is false, but the game ended by concession", fixed: '"win_condition": "life_zero"' }
  no_match:
    - set: { /meta/win_condition: concession, /meta/conceded: true }
