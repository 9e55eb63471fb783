id: stray-bracket
severity: error
summary: A closing brace closes nothing.
on: [stray_bracket]
message: this `}` closes nothing
label: remove this
fix: { safe: true, edits: fact.repair }
docs: |
  A `}` stands between the items of a list. The example in PCGN's own description has one after every move.
examples:
  match:
    - text: '{"format": "mtg-replay", "events": [{}, }, {}]}'
      expect: { at: /events, message: "this `}` closes nothing", fixed: '[{}, {}]' }
  no_match:
    - { text: '{"format": "mtg-replay", "events": [{}, {}]}' }
