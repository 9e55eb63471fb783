id: hearthbreaker-move-between-turns
severity: error
summary: A move is made, or a turn ended, when no turn has started.
on: [move_between_turns]
message: ${if fact.name == "end" { "this ends a turn" } else { "this move is in a turn" }} that has not started
related:
  - { at: fact.earlier, label: the last turn ended here }
help: add a `start`, or remove an `end`
docs: |
  Every move belongs between a `start` and its `end`. The moves after this one are taken to be in the same turn.
examples:
  match:
    - { text: "deck(Mage, Imp)\nstart()\nend()\nplay(0)\nplay(0)\nend()", expect: { at: /moves/2, count: 1 } }
    - { text: "deck(Mage, Imp)\nend()", expect: { at: /moves/0, message: this ends a turn that has not started } }
  no_match:
    - { text: "deck(Mage, Imp)\nstart()\nplay(0)\nend()" }
