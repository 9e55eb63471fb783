id: pcgn-move-given-twice
severity: error
summary: An entry has both a `move` and a different `event`.
on: [event]
when: |
  // One move may give several events, and is reported at its first.
  if replay.format != "pcgn" || event.previous?.i == event.i { return false; }
  let first = event.at("/move");
  let second = event.at("/event");
  first.exists && second.exists && first.value != second.value
message: this entry has two different moves
at: /event
related:
  - { at: 'event.at("/move")', label: this one is read }
docs: |
  PCGN's text calls the key `move` and its example calls it `event`. Either will do.
examples:
  match:
    - set: { /game: [{ player: "1", move: "turn>next", event: "phase>next" }] }
      expect: { at: /game/0/event, message: this entry has two different moves, count: 1 }
  no_match:
    - { set: { /game: [{ player: "1", event: "turn>next" }] } }
