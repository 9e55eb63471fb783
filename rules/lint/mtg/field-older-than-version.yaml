id: field-older-than-version
severity: note
summary: The log is under `log_l1`, which the declared version has renamed.
on: [older_field]
when: '!("events" in replay.json)'
message: ${fact.name} became `events` in version ${fact.expected}, and the file declares ${fact.stated}
related:
  - { at: fact.earlier, label: declared here }
help: rename it to `events`
fix:
  edits: fact.spot.rename("events")
docs: |
  The published schema still allows the old name, and it is read all the same. A program that goes by the version would find
  no log.
examples:
  match:
    - set: { /log_l1: [] }
      remove: [/events]
      expect: { at: /log_l1, fixed: '"events"' }
  no_match:
    - set: { /log_l1: [], /version: 1.4.0 }
      remove: [/events]
