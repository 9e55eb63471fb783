id: hearthbreaker-late-header
severity: warning
summary: A `deck` or `keep` directive comes after the moves have begun.
on: [late_header]
message: "`${fact.name}` belongs in the header, but the moves have begun"
help: move it above the first `start`
docs: |
  The directive still counts. Two games in one file look like this, too.
examples:
  match:
    - text: "deck(Mage, Imp)\nstart()\ndeck(Druid, Imp)"
      expect: { message: "`deck` belongs in the header, but the moves have begun" }
  no_match:
    - { text: "deck(Mage, Imp)\ndeck(Druid, Imp)\nstart()" }
