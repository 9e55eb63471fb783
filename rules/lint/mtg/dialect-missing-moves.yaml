id: dialect-missing-moves
severity: warning
summary: A producer leaves some changes of zone out of the log.
on: [dialect_quirk]
when: fact.name == "missing-moves"
message: ${fact.expected} leaves some moves out of the log${if fact.card != () { ", such as one of " + show(fact.card) } else { "" }}
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  After a DRAW, DISCARD or PLAY_LAND, Forge does not log that card's next change of zone. The card is put right by the next
  event or snapshot that shows it, so positions within a turn may lag. An event that contradicts a logged MOVE is still an
  error.
examples:
  match:
    - board: { P1: { hand: { c1: Forest } } }
      events:
        - { a: P1, PLAY_LAND: { card: c1 } }
        - MOVE: { obj: c1, from: "P1:graveyard", to: exile }
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
      expect: { at: /events/1, count: 1 }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
