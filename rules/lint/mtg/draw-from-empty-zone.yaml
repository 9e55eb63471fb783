id: draw-from-empty-zone
severity: error
summary: A card leaves a zone whose count is already 0.
on: [empty_zone]
message: a card leaves ${fact.name}, which is empty
related:
  - { at: fact.earlier, label: 'empty since ${fact.earlier}' }
help: correct the zone's count, or remove the event
docs: |
  A player who cannot draw loses the game, and no card moves.
examples:
  match:
    - board: { P1: { library: 1 } }
      events: [{ DRAW: { player: P1 } }, { DRAW: { player: P1 } }]
      expect: { at: /events/1 }
  no_match:
    - board: { P1: { library: 1 } }
      events: [{ DRAW: { player: P1 } }]
