id: duplicate-combo-id
severity: error
summary: Two combos have one id.
on: [repeated_combo_id]
message: the id "${fact.name}" is used twice
related:
  - { at: fact.earlier, label: also used here }
help: give each combo an id of its own
docs: |
  Ids must be unique over `deck_rules.combos` and `dont_combos` together.
examples:
  match:
    - set: { /deck_rules/combos/-: { id: early-queen, name: Again, pieces: [Bear], result: A bear } }
      expect: { at: /deck_rules/combos/1/id }
  no_match:
    - set: { /deck_rules/combos/-: { id: bear, name: Again, pieces: [Bear], result: A bear } }
