id: pcgn-repeated-tag
severity: error
summary: A sheet gives one tag two values.
on: [repeated_tag]
message: ${fact.name} is given twice
related:
  - { at: fact.earlier, label: first given here }
help: each game takes a file of its own
docs: |
  The first value is the one that is used. A result after the last move counts as a `Result` tag.
examples:
  match:
    - { text: "[Game \"1\"]\n[Game \"2\"]", expect: { at: /header/Game, message: Game is given twice } }
    - { text: "[Result \"1-0\"]\nland Forest\n0-1", expect: { at: /header/Result, message: Result is given twice } }
  no_match:
    - { text: "[Result \"1-0\"]\nland Forest\n1-0" }
