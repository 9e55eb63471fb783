id: invalid-json
severity: error
summary: The text sets out to be JSON, but is not.
on: [syntax_error, damaged_archive]
message: ${if fact.kind == "syntax_error" { "this is not valid JSON" } else { "this file cannot be unpacked, as " + fact.name }}
label: ${if fact.kind == "syntax_error" { "expected " + fact.name } else { "" }}
help: nothing else can be checked until this is mended
docs: |
  The text breaks JSON's grammar in a way that has no certain repair, or its compression is damaged. No other rule runs
  on such a file, since whatever follows the fault cannot be read.
examples:
  match:
    - { text: '{"format": mtg-replay}', expect: { message: this is not valid JSON, count: 1 } }
  no_match:
    - { text: '{"format": "mtg-replay"}' }
