id: attack-out-of-turn
severity: warning
summary: Attackers are declared by a player whose turn it is not, or outside combat.
on: [DECLARE_ATTACKERS]
when: '!event.actor.sides_with(state.active) || (event.phase ?? "COMBAT") != "COMBAT"'
message: ${event.actor} declares attackers ${if event.actor.sides_with(state.active) { "in the " + state.phase + " phase" } else { "during " + state.active.id + "'s turn" }}
at: if event.actor.sides_with(state.active) { event.at("/t") } else { event.at("/a") }
help: only the active player attacks, and only in combat
docs: |
  Teammates share a turn, so either may attack in it.
examples:
  match:
    - board: { P2: { battlefield: { c1: Bear } } }
      events: [{ t: T1.COMBAT, a: P2, DECLARE_ATTACKERS: { attackers: { c1: P1 } } }]
      expect: { at: /events/0/a }
  no_match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }]
