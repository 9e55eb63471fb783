id: invalid-value
severity: error
summary: A value is not of the type, or among the choices, that the schema gives.
on: [schema_error]
when: |
  let near = if type_of(fact.spot.value) == "string" { did_you_mean(fact.spot.value, fact.options) };
  fact.name != "required"
message: ${if fact.spot.name != "" { "\"" + fact.spot.name + "\"" } else { "this" }} must be ${fact.expected}, but it is ${fact.stated}
label: expected ${if fact.name == "enum" { "another value" } else { fact.expected }}
help: ${if near != () { "did you mean \"" + near + "\"?" } else { "" }}
fix:
  when: near != () || (fact.expected == "a whole number" && matches(fact.stated, "^\"-?[0-9]{1,15}\"$"))
  edits: fact.spot.replace(near ?? parse_int(fact.spot.value))
docs: |
  The value breaks the notation's schema, under `schemas/`. Other rules then take it for unknown, so it is reported once.
  The fix corrects a near miss among fixed choices, or takes the quotes off a number.
examples:
  match:
    - events: [{ LIFE: { player: P1, delta: "-2", new_total: 18 } }]
      expect: { at: /events/0/data/delta, fixed: '"delta": -2' }
    - set: { /meta/win_condition: life_zer0 }
      expect: { at: /meta/win_condition, message: 'but it is "life_zer0"', fixed: life_zero }
    - set: { /format: mtg_replay }
      expect: { at: /format, message: '"format" must be "mtg-replay", but it is "mtg_replay"' }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
