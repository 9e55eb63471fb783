# Every key that the release knows.
packs: [./house]
require-version: ">=1.2, <2"
fail-on: warning
baseline: known.json
profile: profiles/by-hand.yaml
cards: cards.jsonl
exclude: ["house/**", "init/**", "converted/**", "data/**", "*.jsonl"]
limits:
  file-bytes: 50000000
  unpacked-bytes: 50000000
  nesting: 64
  values: 4000000
  events: 500000
  objects: 20000
  findings: 5000
  script-operations: 1000000
rules: { second-land-drop: error, unnamed-object: off, losing-attack: on, big-life-swing: note }
overrides:
  - { files: "archive/**", rules: { big-life-swing: off } }
suppress:
  - { files: games/upset.json.gz, rules: [winner-mismatch, win-condition-mismatch], pointer: /meta, reason: The result was overturned. }
