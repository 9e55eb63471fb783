id: snapshot-damage-mismatch
severity: warning
summary: A snapshot has other damage marked on a creature than the log.
on: [snapshot_damage]
when: fact.card.has("creature") && in_effect(state).count_of("alters_marked_damage") == 0
message: by the log ${fact.card} has ${fact.expected} damage marked, but this snapshot says ${fact.stated}
label: expected ${fact.expected}
help: correct the snapshot, or add the missing DAMAGE event
docs: |
  Damage wears off at cleanup. The rule is silent when wither, infect or regeneration could explain it.
examples:
  match:
    - board: { P1: { battlefield: { c1: Giant } } }
      events: [{ DAMAGE: { target: c1, amount: 2 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { objects: { c1: { damage_marked: 3 } } } }] }
      expect: { message: "by the log Giant (c1) has 2 damage marked, but this snapshot says 3" }
  no_match:
    - board: { P1: { battlefield: { c1: Giant } } }
      events: [{ DAMAGE: { target: c1, amount: 2 } }]
      set: { /views_l2: [{ u: 0, l1_range: [0, 0], after: { objects: { c1: { damage_marked: 2 } } } }] }
