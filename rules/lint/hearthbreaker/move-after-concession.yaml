id: hearthbreaker-move-after-concession
severity: error
summary: The game goes on after a player has conceded.
on: [move_after_concession]
message: the game goes on after a concession
related:
  - { at: fact.earlier, label: it ended here }
docs: |
  A concession ends the game at once. One `end` may follow it, as the engine writes one. Only the first move too many is
  reported.
examples:
  match:
    - { text: "deck(Mage, Imp)\nstart()\nconcede()\nend()\nstart()\nend()", expect: { at: /moves/3, count: 1 } }
    - text: "deck(Mage, Imp)\nstart()\nconcede()\nplay(0)"
      expect: { at: /moves/2, message: the game goes on after a concession }
  no_match:
    - { text: "deck(Mage, Imp)\nstart()\nconcede()\nend()" }
