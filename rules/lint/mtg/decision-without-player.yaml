id: decision-without-player
severity: warning
summary: A choice that only a player can make has the actor `SYS`.
on: [system_decision]
message: this ${event.type} is a player's decision, but its actor is SYS
at: /a
help: name the player who made it
fix:
  when: event.player != ()
  safe: true
  edits: event.at("/a").replace(event.player.id)
docs: |
  Statistics and reviews credit a cast, an activation, a land, an attack or a block to the event's actor.
examples:
  match:
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ PLAY_LAND: { card: c1, player: P1 } }]
      expect: { at: /events/0/a, message: "this PLAY_LAND is a player's decision, but its actor is SYS", fixed: '"a": "P1"' }
  no_match:
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ a: P1, PLAY_LAND: { card: c1 } }]
