id: illegal-blocker
severity: warning
summary: A blocker is tapped, or is the attacking player's own.
about: play
on: [DECLARE_BLOCKERS]
for_each: event.blockers
when: |
  let is_own = state.active != () && item.controller == state.active;
  if !(is_own || item.tapped) || item.zone != "battlefield" { return false; }
  if is_own {
      !could_allow(state, "changes_control")
  } else {
      // No tag allows it, but a card with no text to go by might.
      !could_allow(state, []) && !may_have_untapped_unsaid(replay, state)
  }
message: ${item} blocks, but it is ${if is_own { state.active.id + "'s, whose turn it is" } else { "tapped" }}
at: event.mention_of(item).key
related:
  - { at: 'if !is_own { item.tapped_at }', label: 'tapped by ${item.tapped_at}' }
help: >-
  ${help_by_notation(replay, "correct the id, or add the event that is missing",
  "correct the name, or add the move that is missing")}
docs: |
  Only the defending players' untapped creatures can block. A sheet cannot say that a creature untaps, so there a tapped
  one passes if a card in sight could have untapped it or given it vigilance.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: { card: Bear, tapped: true } } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
      expect: { at: /events/1/data/blockers/c2, message: "Bear (c2) blocks, but it is tapped" }
  no_match:
    - board: { P1: { battlefield: { c1: Bear } }, P2: { battlefield: { c2: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - { a: P2, DECLARE_BLOCKERS: { blockers: { c2: [c1] } } }
