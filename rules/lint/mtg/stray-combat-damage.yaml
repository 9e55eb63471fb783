id: stray-combat-damage
severity: warning
summary: Combat damage comes from what does not fight, or goes where it cannot.
about: play
on: [stray_combat_damage]
message: |-
  ${fact.card} deals ${fact.stated} combat damage to ${fact.player?.id ?? fact.other}, but ${switch fact.name {
      "not_fighting" => "it neither attacks nor blocks",
      "blocked" => "it is blocked, and has no trample",
      "trample" => "too little is left for its blockers: " + power_in_words(fact.card),
      "prevented" => "that damage is prevented",
      "dead" => "first strike has killed it",
      _ => "it does not fight that",
  }}
help: correct the ids, or add the declaration that is missing
docs: |
  An attacker that was blocked stays blocked when its blockers leave. With trample it must first give each blocker
  lethal damage.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: Rampart } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
        - DAMAGE: { source: c1, target: P2, amount: 2, type: combat }
        - LIFE: { player: P2, delta: -2, new_total: 18 }
      expect: { message: "it is blocked, and has no trample" }
    - board: { P1: { battlefield: { c1: Giant } }, P2: { battlefield: { c2: Rampart } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
        - DAMAGE: { source: c1, target: P2, amount: 4, type: combat }
        - DAMAGE: { source: c1, target: c2, amount: 1, type: combat }
        - LIFE: { player: P2, delta: -4, new_total: 16 }
      expect: { message: "too little is left for its blockers" }
    - board: { P1: { battlefield: { c1: Bear, c3: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - DAMAGE: { source: c1, target: P2, amount: 2, type: combat }
        - DAMAGE: { source: c3, target: P2, amount: 2, type: combat }
        - LIFE: { player: P2, delta: -4, new_total: 16 }
      expect: { message: "Bear (c3) deals 2 combat damage to P2, but it neither" }
  no_match:
    - board: { P1: { battlefield: { c1: Giant } }, P2: { battlefield: { c2: Rampart } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
        - DAMAGE: { source: c1, target: P2, amount: 1, type: combat }
        - DAMAGE: { source: c1, target: c2, amount: 4, type: combat }
        - LIFE: { player: P2, delta: -1, new_total: 19 }
