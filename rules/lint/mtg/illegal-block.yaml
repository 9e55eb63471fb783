id: illegal-block
severity: warning
summary: A creature blocks an attacker that it may not block.
about: play
on: [illegal_block]
message: |-
  ${fact.card} blocks ${fact.other}, ${switch fact.name {
      "flying" => "which flies, but has neither flying nor reach",
      "unblockable" => "which cannot be blocked",
      "menace" => "which has menace, alone",
      "one_blocker" => "which only one creature may block, with another",
      "protected" => "which has protection from it",
      "second_block" => "and another attacker too",
      _ => "but the text of one of them forbids it",
  }}${if fact.stated != () { ` (see ${fact.stated})` }}
at: event.mention_of(fact.card).key
help: >-
  ${help_by_notation(replay, "correct the id, or add the event that is missing",
  "correct the name, or add the move that is missing")}
docs: |
  It knows flying, menace, protection, landwalk, and words such as "can't be blocked by Walls", whether they are
  printed or granted.
examples:
  match:
    - board: { P1: { battlefield: { c1: Hawk } }, P2: { battlefield: { c2: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
      expect: { message: "Bear (c2) blocks Hawk (c1), which flies" }
    - cards: { Thug: { type: Creature, cost: "{B}", power: 1, toughness: 1, text: Menace } }
      board: { P1: { battlefield: { c1: Thug } }, P2: { battlefield: { c2: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
      expect: { message: "which has menace, alone" }
    - board: { P1: { battlefield: { c1: Bear, c3: Bear } }, P2: { battlefield: { c2: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2, c3: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1, c3] } } }
      expect: { message: "and another attacker too" }
  no_match:
    - board: { P1: { battlefield: { c1: Hawk } }, P2: { battlefield: { c2: Spider } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
    - name: words that are not understood speak of blocks
      cards: { Oddity: { type: Enchantment, cost: "{1}", text: "By moonlight all may block the sky." } }
      board: { P1: { battlefield: { c1: Hawk } }, P2: { battlefield: { c2: Bear, c3: Oddity } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
