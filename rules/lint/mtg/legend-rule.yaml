id: legend-rule
severity: warning
summary: A player keeps two legendary permanents of one name.
about: play
on: [two_legends]
message: ${fact.card.controller.id} keeps both ${fact.card} and ${fact.other}, but they are legendary
related:
  - { at: fact.other.zone_at, label: the first one }
help: add the move of one of them to the graveyard
docs: |
  A token passes, since many copies are made not to be legendary.
examples:
  match:
    - board: { P1: { hand: { c1: Marshal }, battlefield: { c2: Marshal } } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - MOVE: { obj: c1, from: stack, to: battlefield }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: "keeps both Marshal (c1) and Marshal (c2)" }
  no_match:
    - board: { P1: { hand: { c1: Marshal } }, P2: { battlefield: { c2: Marshal } } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - MOVE: { obj: c1, from: stack, to: battlefield }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
