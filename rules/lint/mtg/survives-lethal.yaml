id: survives-lethal
severity: warning
summary: A permanent stays that should have died.
about: play
on: [survivor]
message: |-
  ${fact.card} stays on the battlefield, but ${switch fact.name {
      "deathtouch" => `${fact.other} has deathtouch, and has damaged it`,
      "loyalty" => "it has no loyalty left",
      "toughness" => toughness_in_words(fact.card),
      _ => `it has ${fact.card.damage} damage, and ${toughness_in_words(fact.card)}`,
  }}
help: add its move to the graveyard, or what saved it
docs: |
  It is judged when a player could next act. One that leaves later in the same turn passes.
examples:
  match:
    - board: { P1: { battlefield: { c1: Giant } }, P2: { battlefield: { c2: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
        - DAMAGE: { source: c1, target: c2, amount: 5, type: combat }
        - DAMAGE: { source: c2, target: c1, amount: 2, type: combat }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: "it has 5 damage, and its toughness is 2" }
  no_match:
    - board: { P1: { battlefield: { c1: Giant } }, P2: { battlefield: { c2: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
        - DAMAGE: { source: c1, target: c2, amount: 5, type: combat }
        - DAMAGE: { source: c2, target: c1, amount: 2, type: combat }
        - MOVE: { obj: c2, from: battlefield, to: "P2:graveyard" }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
