id: scenario-marked-as-game
severity: warning
summary: A scenario's `mode` says that it is a game.
on: [file]
when: |
  let mode = replay.json.mode ?? "scenario";
  mode != "scenario" && (replay.json.scenario != () || (replay.meta.game_type == "Scenario" && replay.event_count == 0))
message: this is a scenario, but its mode is "${mode}"
at: replay.at("/mode")
help: set it to "scenario"
fix:
  edits: replay.at("/mode").replace("scenario")
docs: |
  Forge goes by `mode`: it lists such a file among replays, and never sets the position up.
examples:
  match:
    - set: { /mode: full_game, /scenario: { title: Opening hand } }
      expect: { at: /mode, fixed: '"mode": "scenario"' }
  no_match:
    - set: { /mode: scenario, /scenario: { title: Opening hand } }
    - set: { /mode: full_game }
