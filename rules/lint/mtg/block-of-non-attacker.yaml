id: block-of-non-attacker
severity: warning
summary: A creature is blocked, but is not attacking.
about: play
on: [DECLARE_BLOCKERS]
for_each: event.attackers
when: |
  if item.attacking || item.zone != "battlefield" || state.doubtful { return false; }
  if replay.count("DECLARE_ATTACKERS") == 0 || may_still_be_attacking(replay, item, event) { return false; }
  !in_effect(state).list.some(|card| card.text == () || card.has("adds_attackers"))
message: ${item} is blocked, but it was not declared as an attacker
at: event.mention_of(item)
help: >-
  ${help_by_notation(replay, "correct the id, or add it to the attackers",
  "correct the name, or add it to the attackers")}
docs: |
  Silent when a card in effect can put creatures onto the battlefield attacking.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear, c3: Hawk } }, P2: { battlefield: { c2: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c3] } } }
      expect: { at: /events/1/data/blockers/c2/0 }
  no_match:
    - board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
