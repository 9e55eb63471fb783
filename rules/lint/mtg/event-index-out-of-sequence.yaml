id: event-index-out-of-sequence
severity: error
summary: Event indices do not count up from 0.
on: [index_out_of_sequence]
when: fact.name != "start" || fact.stated != 1 || is_game(replay)
message: |
  ${switch fact.name {
    "start" => "the first event has index " + fact.stated + ", not 0",
    "gap" => "the index jumps from " + (fact.expected - 1) + " to " + fact.stated,
    "repeat" => "the index goes back to " + fact.stated + " after " + (fact.expected - 1),
    "swapped" => "events " + fact.expected + " and " + fact.stated + " are in the wrong order",
    _ => "this event has index " + fact.stated + ", but it is event " + fact.expected,
  }}
label: expected ${fact.expected}
related:
  - { at: fact.earlier, label: the event before it }
help: ${if fact.name == "gap" { "restore the missing events, or renumber" } else { "renumber the events" }}
fix:
  safe: fact.name != "swapped"
  edits: replay.renumbered(["/views_l2/*/l1_range/*", "/views_l2/*/decision_events/*", "/views_l2/*/stack/*/linked_decision_event", "/learning_markers/*/event_index"])
docs: |
  Validation rule 3. One wrong index is one finding, and so is one gap, however many events follow it. A scenario's
  scripted events may start at 1.

  The fix numbers the events in the order in which they stand, and rewrites every reference to them: `l1_range`,
  `decision_events`, `linked_decision_event` and markers. Where two neighbours have each other's index, their order may be
  what is wrong, so there it is a guess.
examples:
  match:
    - events: [{ a: P1, PASS_PRIORITY: {} }, { i: 5, a: P2, PASS_PRIORITY: {} }, { i: 6, a: P1, PASS_PRIORITY: {} }]
      set: { /learning_markers: [{ marker_id: lm-1, event_index: 6 }] }
      expect: { at: /events/1/i, count: 1, fixed: '"event_index": 2' }
    - events: [{ a: P1, PASS_PRIORITY: {} }, { i: 70, a: P2, PASS_PRIORITY: {} }, { a: P1, PASS_PRIORITY: {} }]
      expect: { at: /events/1/i, message: "this event has index 70, but it is event 1", count: 1 }
  no_match:
    - events: [{ a: P1, PASS_PRIORITY: {} }, { a: P2, PASS_PRIORITY: {} }]
