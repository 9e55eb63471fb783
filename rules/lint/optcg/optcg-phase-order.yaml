id: optcg-phase-order
severity: error
summary: A phase is skipped, repeated or out of its place.
on: [phase_difference]
when: |
  let due = replay.game.derived.phases[fact.expected];
  !(state.event_at(event.position).turn == 1 && due.first_draws == 0 && fact.stated == due.next)
message: the ${fact.stated} phase begins, but the ${fact.expected} phase is due
related:
  - { at: 'fact.earlier.at("/phase")', label: the phase before }
docs: |
  Each turn goes through all phases of the game's definition, in order of `position`. The first turn may leave out the draw
  phase in which it draws nothing. Reported once in a turn.
examples:
  match:
    - remove: [/events/21]
      expect: { at: /events/22/phase, message: the end phase is due, count: 1 }
    - set: { /events/24/phase: don, /events/26/phase: draw }
      expect: { at: /events/24/phase, message: "the don phase begins, but the draw phase is due", count: 1 }
  no_match:
    - {}
    - remove: [/events/7]
