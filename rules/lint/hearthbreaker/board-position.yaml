id: hearthbreaker-board-position
severity: error
summary: A minion is summoned to a place that the board cannot have.
on: [board_position]
when: |
  let limit = replay.game.board_limit;
  let most = if fact.expected.cards_played > 0 { limit } else { min(limit, fact.expected.powers_used) };
  let last = min(most, limit - 1);
  fact.stated < 0 || fact.stated > last
message: a minion cannot be summoned at position ${fact.stated}${if last == 0 { " of an empty board" } else { "" }}
label: expected ${if last == 0 { "0" } else { "0 to " + last }}
fix:
  when: last == 0
  safe: true
  edits: fact.spot.replace(0)
docs: |
  Position 0 is before the first minion, and the number of minions is the position after the last. A full board takes no
  more, so 6 is the highest. An empty board has only position 0, which the fix writes.
examples:
  match:
    - text: "deck(Mage, Imp)\nstart()\nsummon(0, 2)"
      expect: { at: /moves/1/index, message: a minion cannot be summoned at position 2 of an empty board, fixed: "summon(0, 0)" }
    - { text: "deck(Mage, Imp)\nstart()\nsummon(0, 0)\nsummon(0, 7)", expect: { at: /moves/2/index } }
  no_match:
    - { text: "deck(Mage, Imp)\nstart()\nsummon(0, 0)\nsummon(0, 2)" }
