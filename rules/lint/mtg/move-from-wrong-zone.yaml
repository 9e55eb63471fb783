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
  # A card that is already where it goes has been moved twice, or has its zones the wrong way round.
  when: card_meant(event, state) != () || (fact.expected != () && fact.expected != event.to)
  edits: |
    let meant = card_meant(event, state);
    if meant != () { event.mention_of(fact.card).replace(meant.id) } else { event.at("/data/from").replace(fact.expected) }
docs: |
  Covers MOVE, DRAW and DISCARD. The fold takes the event's word and puts the card where it is going.
examples:
  match:
    - board: { P1: { hand: { c1: Bear } } }
      events: [{ MOVE: { obj: c1, from: battlefield, to: "P1:graveyard" } }]
      expect: { at: /events/0/data/from, fixed: '"from": "P1:hand"' }
    - name: The name and the zone both point to another card
      board: { P1: { hand: { c1: Bear }, battlefield: { c2: Giant } } }
      events: [{ MOVE: { obj: c2, card_name: Bear, from: "P1:hand", to: exile } }]
      expect: { at: /events/0/data/from, message: "Giant (c2) is moved from P1:hand, but it is on the battlefield", fixed: '"obj": "c1"' }
  no_match:
    - board: { P1: { hand: { c1: Bear } } }
      events: [{ a: P1, CAST: { card: c1 } }, { MOVE: { obj: c1, from: stack, to: battlefield } }]
    - board: { P1: { hand: 3, library: 30 } }
      events:
        - { a: P1, CAST: { card: c1, card_name: Bear } }
        - MOVE: { obj: c1, from: "P1:library", to: stack }
