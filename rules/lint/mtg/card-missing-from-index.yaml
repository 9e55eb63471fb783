id: card-missing-from-index
severity: warning
summary: A card or token is named only by an event, and is not in `card_index`.
on: [unknown_card]
when: fact.spot.name != "card_ref"
message: ${if event.from == "none" { "the token " } else { "" }}"${fact.name}" is not in card_index
help: ${if fact.suggestion != () { "did you mean \"" + fact.suggestion + "\"?" } else { "add it, with its type, power and toughness" }}
docs: |
  Exporters often forget tokens, which no card database can stand in for. Without an entry the object has no type or size.
examples:
  match:
    - board: { P1: { hand: [Forest] } }
      events: [{ MOVE: { obj: t1, card_name: Gremlin, from: none, to: battlefield, controller: P1 } }]
      expect: { at: /events/0/data/card_name, message: the token }
  no_match:
    - board: { P1: { hand: [Forest] } }
      events: [{ MOVE: { obj: t1, card_name: Soldier, from: none, to: battlefield, controller: P1 } }]
