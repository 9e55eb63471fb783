id: phase-marker-mismatch
severity: warning
summary: A PHASE_CHANGE names another phase than its own time marker.
on: [phase_difference]
message: this changes to ${event.data.phase}, but its time is ${event.t}
at: /data/phase
related:
  - { at: /t, label: 'the ${fact.expected} phase' }
help: a phase change carries the time of the phase that it opens
docs: |
  The fold goes by the time marker.
examples:
  match:
    - events: [{ t: T1.MP1, PHASE_CHANGE: { phase: COMBAT } }]
      expect: { at: /events/0/data/phase, message: "this changes to COMBAT, but its time is T1.MP1" }
  no_match:
    - events: [{ t: T1.UP, PHASE_CHANGE: { phase: UNTAP } }]
