id: optcg-repeated-event
severity: error
summary: An event is logged twice in a row.
on: [repeated_event]
message: this ${fact.name} repeats the event before it
related:
  - { at: fact.earlier, label: the first }
fix:
  edits: fact.spot.remove()
docs: |
  The repeat is left out of the fold. The fix takes it out, which is a guess: it may be another event with a wrong id.
examples:
  match:
    - events: [{ card_drawn: { card_instance_id: x } }, { card_drawn: { card_instance_id: x } }]
      expect: { at: /events/30 }
  no_match:
    - events: [{ chat_message: { body: Hello } }, { chat_message: { body: Hello } }]
