id: hearthbreaker-unended-turn
severity: error
summary: A turn starts before the last one has ended.
on: [turn_left_open]
message: this turn starts before the last one has ended
related:
  - { at: fact.earlier, label: this turn has no `end` }
help: add the `end`, or remove a `start`
docs: |
  `start` and `end` come in pairs. Only the game's last turn may stay open. After this fault it is unsure whose turn it is,
  so the checks that need to know stay silent.
examples:
  match:
    - { text: "deck(Mage, Imp)\nstart()\nstart()\nend()\nstart()", expect: { at: /moves/1, count: 1 } }
  no_match:
    - { text: "deck(Mage, Imp)\nstart()\nend()\nstart()" }
