id: illegal-blocker
severity: warning
summary: A blocker is tapped, or is the attacking player's own.
on: [DECLARE_BLOCKERS]
for_each: event.blockers
when: |
  let is_own = item.controller == state.active && state.active != ();
  (item.tapped || is_own) && item.zone == "battlefield" && !could_allow(state, if is_own { "changes_control" } else { [] })
message: ${item} blocks, but it is ${if is_own { state.active.id + "'s, whose turn it is" } else { "tapped" }}
at: event.mention_of(item).key
related:
  - { at: 'if !is_own { item.tapped_at }', label: 'tapped by ${item.tapped_at}' }
help: correct the id, or add the event that is missing
docs: |
  Only the defending players' untapped creatures can block.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: { card: Bear, tapped: true } } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
  no_match:
    - board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
