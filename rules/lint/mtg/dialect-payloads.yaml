id: dialect-payloads
severity: note
summary: A producer gives some payloads other keys or shapes.
on: [dialect_quirk]
when: fact.name == "payloads"
message: ${fact.expected} gives some payloads keys and shapes of its own
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  Forge's recorder writes `card` for a MOVE's `obj`, and plain lists of attackers, blockers and targets. Whom a creature
  attacks is then known only between two players, and what it blocks only when there is one attacker.
examples:
  match:
    - events: [{ MOVE: { card: c1, from: "P1:library", to: "shared:stack" } }]
      set: { /card_index/c1: { name: Bear }, /initial_state/objects/c1_library_0: { zone: "P1:library" } }
      expect: { at: /events/0/data/card, count: 1 }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
