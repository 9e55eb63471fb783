id: missing-field
severity: error
summary: A field that the schema requires is missing.
on: [schema_error]
when: |
  let near = did_you_mean(fact.stated, fact.options);
  fact.name == "required"
message: the field "${fact.stated}" is missing
label: ${if near != () { "has \"" + near + "\", but no \"" + fact.stated + "\"" } else { "in this object" }}
help: ${if near != () { "did you mean \"" + fact.stated + "\"?" } else { "add it" }}
fix:
  when: near != ()
  edits: fact.spot.at("/" + near).rename(fact.stated)
docs: |
  The notation's schema, under `schemas/`, requires the field. An event that lacks something essential is left out of the
  fold, and the surprise that this causes later is not reported again.
examples:
  match:
    - events: [{ LIFE: { player: P1, delta: -2 } }]
      expect: { at: /events/0/data, message: new_total }
    - events: [{ LIFE: { player: P1, delta: -2, newtotal: 18 } }]
      expect: { at: /events/0/data, message: 'the field "new_total" is missing', fixed: '"new_total": 18' }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18, house_field: true } }]
