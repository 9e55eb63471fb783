id: two-event-logs
severity: warning
summary: A file has events under both `events` and `log_l1`.
on: [file]
when: replay.at("/events").count > 0 && replay.at("/log_l1").count > 0
message: there are two event logs, and only "events" is read
at: replay.at("/log_l1").key
label: ignored
help: keep "events" from version 1.5 on, and "log_l1" before it
docs: |
  Version 1.5 renamed `log_l1` to `events`. With both present, older and newer readers see different games.
examples:
  match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /log_l1: [{ i: 0, t: T1.MP1, a: P2, type: PASS_PRIORITY, data: {} }] }
      expect: { at: /log_l1, message: 'there are two event logs, and only "events" is read' }
  no_match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /log_l1: [] }
