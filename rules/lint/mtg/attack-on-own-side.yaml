id: attack-on-own-side
severity: warning
summary: A creature attacks its own controller, or a teammate.
about: play
on: [attack_on_own_side]
message: ${fact.card} attacks ${fact.player.id}, who is on its own side
at: event.mention_of(fact.card).key
help: correct whom it attacks
docs: |
  A creature attacks an opponent, or an opponent's planeswalker. Any battle may be attacked.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P1 } } }
      expect: { message: "attacks P1, who is on its own side" }
  no_match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
