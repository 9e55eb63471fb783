id: wrong-combat-damage
severity: warning
summary: A creature deals other combat damage than its power.
about: play
on: [combat_damage_difference]
message: |-
  ${fact.card} ${switch fact.name {
      "none" => "deals no damage, but " + power_in_words(fact.card),
      "second_strike" => "deals damage only once, but it has double strike",
      "again" => `deals ${fact.stated} after it has dealt all its damage`,
      _ => `deals ${fact.stated}, but ${power_in_words(fact.card)}`,
  }}
help: correct the amount, or add what changed the creature
docs: |
  All of a creature's damage in one strike must add up to its power, however it is shared out. Prevented damage
  counts.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear, c3: Banner } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - DAMAGE: { source: c1, target: P2, amount: 7, type: combat }
        - LIFE: { player: P2, delta: -7, new_total: 13 }
      expect: { message: "Bear (c1) deals 7, but its power is 3: 2 printed, +1 from Banner (c3)" }
    - board: { P1: { battlefield: { c1: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - TAP: { obj: c1, tapped: true }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: "deals no damage, but its power is 2" }
    - name: words that are not understood speak of nothing in combat
      cards: { Oddity: { type: Enchantment, cost: "{1}", text: "You may peek at the future." } }
      board: { P1: { battlefield: { c1: Bear, c3: Oddity } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - DAMAGE: { source: c1, target: P2, amount: 7, type: combat }
        - LIFE: { player: P2, delta: -7, new_total: 13 }
      expect: { message: "deals 7" }
  no_match:
    - board: { P1: { battlefield: { c1: Bear, c4: Forest }, hand: { c3: Surge } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P1, CAST: { card: c3, targets: [{ slot: target, obj: c1 }] } }
        - DAMAGE: { source: c1, target: P2, amount: 5, type: combat }
        - LIFE: { player: P2, delta: -5, new_total: 15 }
    - name: words that are not understood speak of size
      cards: { Oddity: { type: Enchantment, cost: "{1}", text: "Beasts of the old kind get bigger with every moon." } }
      board: { P1: { battlefield: { c1: Bear, c3: Oddity } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - DAMAGE: { source: c1, target: P2, amount: 7, type: combat }
        - LIFE: { player: P2, delta: -7, new_total: 13 }
