id: missing-mechanic
severity: warning
summary: An entry does not say what its card is for.
once: true
on: [file]
for_each: (replay.json.commander ?? []) + (replay.json.main ?? [])
when: replay.format != "decklist-text" && item.lacks("primary_mechanic")
message: ${item.name} has no "primary_mechanic"
help: give each card its main job, such as "ramp" or "removal"
docs: |
  The published schema asks for a `primary_mechanic` on each entry. manalint can do without, so this is a warning, given
  once for a file. A list in text has no place for one.
examples:
  match:
    - remove: [/main/0/primary_mechanic, /main/1/primary_mechanic]
      expect: { at: /main/0, count: 1 }
  no_match:
    - {}
