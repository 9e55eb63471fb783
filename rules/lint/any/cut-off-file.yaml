id: cut-off-file
severity: error
summary: The file ends in the middle of a value.
on: [cut_off]
message: ${if fact.spot.text == "" { "this file is empty" } else { "this file is cut off before its end" }}
label: it ends here
help: copy or export it again
docs: |
  The text stops before its last bracket closes, as when a download fails or a game is still being written. No other
  rule runs on such a file. `eval` still reads the events that are there, with a warning.
examples:
  match:
    - { text: '{"format": "mtg-replay", "events": [{"i": 0, "t": "T1', expect: { count: 1, message: cut off } }
    - { text: '', expect: { message: empty } }
  no_match:
    - { text: '{"format": "mtg-replay", "events": []}' }
