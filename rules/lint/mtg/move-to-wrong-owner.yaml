id: move-to-wrong-owner
severity: warning
summary: A card goes to the hand, library or graveyard of a player who does not own it.
on: [foreign_zone]
message: ${fact.card} belongs to ${fact.player}, but goes to ${fact.stated}
at: /data/to
label: expected ${fact.expected}
help: a card always goes to its owner's hand, library or graveyard
fix:
  edits: event.at("/data/to").replace(fact.expected)
docs: |
  Exporters that go by a card's controller get this wrong for stolen cards.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ MOVE: { obj: c1, from: battlefield, to: "P2:graveyard" } }]
      expect: { at: /events/0/data/to, message: "Bear (c1) belongs to P1, but goes to P2:graveyard", fixed: '"to": "P1:graveyard"' }
  no_match:
    - board: { P1: { battlefield: { c1: { card: Bear, owner: P2 } } } }
      events: [{ MOVE: { obj: c1, from: battlefield, to: "P2:graveyard" } }]
