id: optcg-event-count-mismatch
severity: warning
summary: A log's `event_count` is not its number of events.
on: [file]
when: known_to_differ(replay.at("/event_count").value, replay.event_count)
message: event_count says ${replay.at("/event_count").value}, but there are ${replay.event_count}
at: /event_count
fix:
  edits: replay.at("/event_count").replace(replay.event_count)
docs: |
  The field is optional. The fix is a guess, since events may have been lost.
examples:
  match:
    - set: { /event_count: 30 }
      expect: { at: /event_count, message: "event_count says 30, but there are 29", fixed: '"event_count": 29' }
  no_match:
    - set: { /event_count: 29 }
