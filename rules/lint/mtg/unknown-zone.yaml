id: unknown-zone
severity: error
summary: A zone's name is not one of the game's.
on: [unknown_zone]
message: there is no zone "${fact.name}"
label: unknown zone
help: ${suggest(fact)}
fix:
  when: fact.suggestion != ()
  safe: fact.name.to_lower() == fact.suggestion.to_lower()
  edits: if fact.spot.name == fact.name { fact.spot.rename(fact.suggestion) } else { fact.spot.replace(fact.suggestion) }
docs: |
  Validation rule 6. The shared zones are `battlefield`, `stack` and `exile`; each player has `hand`, `library`,
  `graveyard` and `command`, written as `P1:hand`. A token comes from `none`.
examples:
  match:
    - board: { P1: { hand: { c1: Bear } } }
      events: [{ MOVE: { obj: c1, from: "P1:hand", to: "P1:graveyrd" } }]
      expect: { at: /events/0/data/to, fixed: '"to": "P1:graveyard"' }
    - set: { /initial_state/zones/battlefeild: [] }
      remove: [/initial_state/zones/battlefield]
      expect: { at: /initial_state/zones/battlefeild, message: 'there is no zone "battlefeild"' }
  no_match:
    - events: [{ MOVE: { obj: t1, card_name: Soldier, from: none, to: battlefield, controller: P1 } }]
