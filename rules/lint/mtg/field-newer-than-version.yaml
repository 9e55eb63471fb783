id: field-newer-than-version
severity: warning
summary: The file uses something that its declared version does not have.
on: [newer_field]
message: ${fact.name} came with version ${fact.expected}, but the file declares ${fact.stated}
label: needs ${fact.expected}
related:
  - { at: fact.earlier, label: declared here }
help: declare the later version (`manalint convert` does), or drop this with `manalint convert --to-version ${fact.stated}`
docs: |
  A program that goes by the version may not expect it. Each feature is reported once, at its first use. The table is under
  `rules/versions/`; it is lenient where real files of an earlier version already have a feature, as those marked 1.5 have
  DISCARD and rules text.
examples:
  match:
    - set: { /version: 1.8.0, /meta/players/P1/team: 1, /meta/players/P2/team: 2 }
      expect: { at: /meta/players/P1/team, count: 1 }
    - set: { /version: 1.2.0 }
      expect: { at: /events }
  no_match:
    - events: [{ DISCARD: { player: P1 } }]
      set: { /version: 1.5.0 }
