id: unread-scenario-line
severity: warning
summary: Part of a scenario's `game_state` is not read, so the position lacks it.
on: [unread_setup]
message: '"${fact.name}" is not read, so the position lacks it'
help: correct it if it is misspelt; docs/notation.md lists the keys and marks that are read
docs: |
  `scenario.game_state` holds the `key=value` lines of Forge's puzzles. A line is reported if its key is unknown or its
  value cannot be read, and also if it needs a rules engine, as a spell that is already on the stack does.
examples:
  match:
    - set: { /mode: scenario, /scenario: { game_state: [humanlife=3, humanlief=4] } }
      expect: { at: /scenario/game_state/1, count: 1 }
    - set: { /mode: scenario, /scenario: { game_state: [ailife=many] } }
      expect: { at: /scenario/game_state/0, message: '"ailife=many" is not read, so the position lacks it' }
    - set: { /mode: scenario, /scenario: { game_state: ["aibattlefield=Bear|Transformed"] } }
      expect: { message: Bear|Transformed }
  no_match:
    - set: { /mode: scenario, /scenario: { game_state: ["# A comment", "aibattlefield=Bear|Set:XXA|Tapped", p0speed=0] } }
