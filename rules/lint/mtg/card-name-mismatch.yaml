id: card-name-mismatch
severity: warning
summary: An event's `card_name` is not the name of its object.
on: [name_difference]
when: '!is_other_face(fact.stated, fact.expected) && !fact.card.face_down && !may_change_name(fact.card, state)'
message: ${fact.card.id} is ${fact.expected}, but this calls it ${fact.stated}
label: expected "${fact.expected}"
related:
  - { at: fact.earlier, label: named here }
help: correct the name, or the id if another card is meant
fix:
  edits: |
    let meant = card_meant(event, state);
    let is_elsewhere = fact.card == event.card && meant != () && meant.zone != fact.card.zone;
    if is_elsewhere { event.mention_of(fact.card).replace(meant.id) } else { fact.spot.replace(fact.expected) }
docs: |
  An id stays with one card for the whole game. The rule is silent for a face of the same card, and for a permanent that
  may have transformed, been turned face down or become a copy.
examples:
  match:
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ a: P1, PLAY_LAND: { card: c1, card_name: Island } }]
      expect: { at: /events/0/data/card_name }
  no_match:
    - cards: { Ebb // Flow: { type: Instant // Sorcery } }
      board: { P1: { hand: { c1: Ebb // Flow } } }
      events: [{ a: P1, CAST: { card: c1, card_name: Flow } }]
