id: incomplete-printing
severity: error
summary: An entry has an edition or a collector number, but not both.
on: [file]
for_each: |
  let entries = [];
  for section in ["commander", "main", "sideboard", "maybeboard"] { entries += replay.json[section] ?? []; }
  entries
when: |
  let absent = ["edition", "collector_number"].filter(|key| item.lacks(key));
  absent.len == 1
message: ${item.name} has no "${absent[0]}"
help: a printing needs "edition" and "collector_number"; give both or neither
docs: |
  `edition` and `collector_number` name a printing only together.
examples:
  match:
    - set: { /main/0/edition: ABC }
      expect: { at: /main/0, message: collector_number }
    - set: { /maybeboard: [{ quantity: 1, name: Spider, collector_number: "7" }] }
      expect: { at: /maybeboard/0, message: 'Spider has no "edition"' }
  no_match:
    - set: { /main/0/edition: ABC, /main/0/collector_number: "7" }
