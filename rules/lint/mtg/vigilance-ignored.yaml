id: vigilance-ignored
severity: warning
summary: An attacker with vigilance is tapped, or one without it is not.
about: play
on: [attack_tap_difference]
message: |-
  ${fact.card} ${if fact.stated { "is tapped to attack, but it has vigilance" + given_by(fact.other) }
  else { "attacks without tapping, but it has no vigilance" }}
at: event.mention_of(fact.card).key
help: ${if fact.stated { "remove its TAP" } else { "add its TAP" }}
docs: |
  A missing tap counts only in a log that taps other attackers.
examples:
  match:
    - cards: { Sentry: { type: Creature, cost: "{W}", power: 1, toughness: 1, text: Vigilance } }
      board: { P1: { battlefield: { c1: Sentry } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - TAP: { obj: c1, tapped: true }
      expect: { message: "but it has vigilance" }
    - board: { P1: { battlefield: { c1: Bear, c3: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2, c3: P2 } } }
        - TAP: { obj: c1, tapped: true }
      expect: { message: "Bear (c3) attacks without tapping" }
  no_match:
    - cards: { Sentry: { type: Creature, cost: "{W}", power: 1, toughness: 1, text: Vigilance } }
      board: { P1: { battlefield: { c1: Bear, c3: Sentry } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2, c3: P2 } } }
        - TAP: { obj: c1, tapped: true }
