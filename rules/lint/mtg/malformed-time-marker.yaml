id: malformed-time-marker
severity: error
summary: A time marker is not of the form `T3.MP1:2`.
on: [malformed_time]
message: '"${fact.name}" is not a time marker'
label: expected T<turn>.<phase>
help: write the turn, the phase and perhaps a priority pass, as in T3.MP1 or T3.MP1:2
docs: |
  The event still counts, at the time of the one before it.
examples:
  match:
    - events: [{ t: turn 1, PASS_PRIORITY: {}, a: P1 }]
      expect: { at: /events/0/t }
  no_match:
    - events: [{ t: "T1.MP1:2", PASS_PRIORITY: {}, a: P1 }]
