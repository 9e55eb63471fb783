id: illegal-attacker
severity: warning
summary: An attacker is tapped, summoning sick, forbidden to attack, another player's, or no creature.
about: play
on: [illegal_attacker]
message: |-
  ${fact.card} attacks, but ${switch fact.name {
      "foreign" => `it is ${fact.card.controller.id}'s`,
      "tapped" => "it is tapped",
      "summoning_sick" => "it is summoning sick",
      "not_creature" => "it is not a creature",
      "defender" => "it has defender" + given_by(fact.other),
      "cant_attack_alone" => "it cannot attack alone" + given_by(fact.other),
      _ => "it cannot attack" + given_by(fact.other),
  }}
at: event.mention_of(fact.card).key
related:
  - { at: fact.earlier, label: '${if fact.name == "tapped" { "tapped by " } else { "came with " }}${fact.earlier}' }
help: >-
  ${help_by_notation(replay, "correct the id, or add the event that is missing",
  "correct the name, or add the move that is missing")}
docs: |
  A creature is summoning sick unless it has haste or its controller has had it since their turn began. Taps logged
  just before the declaration are taken for part of it.
examples:
  match:
    - board: { P1: { hand: { c1: Bear } } }
      events:
        - MOVE: { obj: c1, from: "P1:hand", to: battlefield }
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
      expect: { at: /events/1/data/attackers/c1, message: "summoning sick" }
    - board: { P1: { battlefield: { c1: Druid } } }
      events:
        - TAP: { obj: c1, tapped: true }
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
      expect: { message: "it is tapped" }
    - board: { P2: { battlefield: { c1: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
      expect: { message: "it is P2's" }
    - board: { P1: { battlefield: { c1: Rampart } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
      expect: { message: "it has defender" }
    - cards: { Lull: { type: Enchantment — Aura, cost: "{W}", text: "Enchant creature\nEnchanted creature can't attack or block." } }
      board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: { card: Lull, attached_to: c1 } } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
      expect: { message: "it cannot attack, because of Lull (c2)" }
  no_match:
    - board: { P1: { hand: { c1: Raider } } }
      events:
        - MOVE: { obj: c1, from: "P1:hand", to: battlefield }
        - { t: T1.COMBAT, TAP: { obj: c1, tapped: true } }
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
    - cards: { Drum: { type: Artifact, cost: "{1}", text: Creatures you control have haste. } }
      board: { P1: { hand: { c1: Bear }, battlefield: [Drum] } }
      events:
        - MOVE: { obj: c1, from: "P1:hand", to: battlefield }
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
