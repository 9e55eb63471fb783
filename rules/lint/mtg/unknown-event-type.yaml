id: unknown-event-type
severity: error
summary: An event's type is not one of the notation's.
on: [unknown_event_type]
message: there is no event type "${fact.name}"
label: unknown type
help: ${suggest(fact)}
fix:
  when: fact.suggestion != ()
  safe: fact.name.to_upper() == fact.suggestion
  edits: fact.spot.replace(fact.suggestion)
docs: |
  The event is left out of the fold, and the one surprise that this may cause later is not reported again. To allow house
  event types, add them to `events` in a pack's copy of `rules/games/mtg.yaml`.
examples:
  match:
    - events: [{ LIEF: { player: P1, delta: -2, new_total: 18 } }]
      expect: { at: /events/0/type, fixed: '"LIFE"' }
  no_match:
    - events: [{ LIFE: { player: P1, delta: -2, new_total: 18 } }]
