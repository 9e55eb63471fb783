id: invalid-timestamp
severity: error
summary: A timestamp is not an ISO 8601 date and time.
on: [file]
for_each: '[replay.at("/meta/timestamp")] + replay.at("/learning_markers").children.map(|marker| marker.at("/created_at"))'
when: item.value != () && !is_timestamp(item.value)
message: '"${item.value}" is not a valid date and time'
help: write it as 2026-02-08T15:30:45Z
docs: |
  Checks `meta.timestamp` and each learning marker's `created_at`, the calendar included. The time zone may be left out.
examples:
  match:
    - { set: { /meta/timestamp: 08.02.2026 15:30 }, expect: { at: /meta/timestamp } }
    - set: { /meta/timestamp: "2026-02-30T15:30:45Z" }
      expect: { at: /meta/timestamp, message: '"2026-02-30T15:30:45Z" is not a valid date and time' }
  no_match:
    - set: { /meta/timestamp: "2028-02-29T15:30:45.120+01:00" }
