id: wrong-effect
severity: warning
summary: A spell or ability does something other than its text says.
about: play
on: [effect_difference]
message: |-
  ${fact.card} ${
      let whom = fact.player?.id ?? fact.other;
      switch fact.name {
          "damage" => `deals ${fact.stated} damage to ${whom}, but its text gives ${fact.expected}`,
          "life" => `changes ${whom}'s life by ${fact.stated}, but its text gives ${fact.expected}`,
          "draws" => `draws ${whom} ${counted(fact.stated, "card")}, but its text gives ${fact.expected}`,
          "tokens" => `makes ${counted(fact.stated, "token")}, but its text gives ${fact.expected}`,
          "counters" => `puts ${counted(fact.stated, "counter")} on ${whom}, but its text gives ${fact.expected}`,
          _ => `leaves ${whom} on the battlefield, but its text removes it`,
      }}
help: correct the events, or the card; `manalint cards show` says how its text is read
docs: |
  The text is played out on a copy of the table, and compared with the events that follow the RESOLVE: damage, life,
  draws, tokens, counters that change size, and what leaves the battlefield. It runs only on a log with a stack.
examples:
  match:
    - board: { P1: { hand: { c1: Spark }, battlefield: { c2: Mountain } } }
      events:
        - { a: P1, CAST: { card: c1, targets: [{ slot: target, obj: P2 }] } }
        - TAP: { obj: c2, tapped: true }
        - PUT_ON_STACK: { stack: s1, kind: SPELL, card: c1, controller: P1, targets: [{ slot: target, obj: P2 }] }
        - RESOLVE: { stack: s1 }
        - DAMAGE: { source: c1, target: P2, amount: 5, type: noncombat }
        - LIFE: { player: P2, delta: -5, new_total: 15 }
        - MOVE: { obj: c1, from: stack, to: "P1:graveyard" }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: "Spark (c1) deals 5 damage to P2, but its text gives 3" }
  no_match:
    - board: { P1: { hand: { c1: Spark }, battlefield: { c2: Mountain } } }
      events:
        - { a: P1, CAST: { card: c1, targets: [{ slot: target, obj: P2 }] } }
        - TAP: { obj: c2, tapped: true }
        - PUT_ON_STACK: { stack: s1, kind: SPELL, card: c1, controller: P1, targets: [{ slot: target, obj: P2 }] }
        - RESOLVE: { stack: s1 }
        - DAMAGE: { source: c1, target: P2, amount: 3, type: noncombat }
        - LIFE: { player: P2, delta: -3, new_total: 17 }
        - MOVE: { obj: c1, from: stack, to: "P1:graveyard" }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
