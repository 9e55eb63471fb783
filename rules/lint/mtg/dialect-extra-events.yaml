id: dialect-extra-events
severity: note
summary: A producer logs events of a type that the notation lacks.
on: [dialect_quirk]
when: fact.name == "extra-events"
message: ${fact.expected} logs events of a type that the notation lacks, such as ${fact.spot.text}
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  They are skipped. GAME_END repeats what `meta` says.
examples:
  match:
    - events: [{ t: T1.End step, GAME_END: { winner: P1, duration_seconds: 9 } }]
      set: { /card_index/c1: { name: Bear }, /initial_state/objects/c1_library_0: { zone: "P1:library" } }
      expect: { at: /events/0/type, count: 1 }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
