id: missing-commander
severity: error
summary: The list has no commander.
on: [file]
when: replay.at("/commander").count == 0
message: this deck has no commander
at: /commander
help: move the commander here from "main"
docs: |
  The `commander` section must hold at least one card.
examples:
  match:
    - set: { /commander: [] }
      expect: { at: /commander }
  no_match:
    - {}
