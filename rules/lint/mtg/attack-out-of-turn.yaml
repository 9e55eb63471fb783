id: attack-out-of-turn
severity: warning
summary: Attackers are declared by a player whose turn it is not, or outside combat.
about: play
on: [DECLARE_ATTACKERS]
when: |
  let is_own_turn = event.actor.sides_with(state.active);
  !is_own_turn || known_to_differ(event.phase, "COMBAT")
message: >-
  ${event.actor} declares attackers
  ${if is_own_turn { "in the " + state.phase + " phase" } else { "during " + state.active.id + "'s turn" }}
at: if is_own_turn { event.at("/t") } else { event.at("/a") }
help: only the active player attacks, and only in combat
docs: |
  Teammates share a turn, so either may attack in it.
examples:
  match:
    - board: { P2: { battlefield: { c1: Bear } } }
      events: [{ t: T1.COMBAT, a: P2, DECLARE_ATTACKERS: { attackers: { c1: P1 } } }]
      expect: { at: /events/0/a }
    - text: "cast Bear\nnext\nnext\nphase end\nattack Bear"
      expect: { at: /game/4, message: in the END phase }
  no_match:
    - name: A sheet's attack implies its combat
      text: "cast Bear\nnext\nnext\nland Forest\nattack Bear"
    - board: { P1: { battlefield: { c1: Bear } } }
      events: [{ t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }]
