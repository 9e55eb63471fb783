id: move-from-wrong-zone
severity: error
summary: A card is moved out of a zone that it is not in.
on: [misplaced_object]
message: ${fact.card} is moved from ${fact.stated}, but it is ${in_zone(fact.expected)}
at: /data/from
label: ${if fact.expected != () { "expected " + fact.expected } else { "" }}
related:
  - { at: fact.earlier, label: 'put there by ${fact.earlier}' }
help: correct the zone or the id, or add the missing MOVE
fix:
  when: fact.expected != ()
  edits: event.at("/data/from").replace(fact.expected)
docs: |
  Covers MOVE, DRAW and DISCARD. The fold takes the event's word and puts the card where it is going.
examples:
  bad:
    - board: { P1: { hand: { c1: Bear } } }
      events: [{ MOVE: { obj: c1, from: battlefield, to: "P1:graveyard" } }]
      expect: { at: /events/0/data/from, fixed: '"from": "P1:hand"' }
  good:
    - board: { P1: { hand: { c1: Bear } } }
      events: [{ a: P1, CAST: { card: c1 } }, { MOVE: { obj: c1, from: stack, to: battlefield } }]
    - board: { P1: { hand: 3, library: 30 } }
      events:
        - { a: P1, CAST: { card: c1, card_name: Bear } }
        - MOVE: { obj: c1, from: "P1:library", to: stack }
