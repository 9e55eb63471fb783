id: pcgn-move-given-twice
severity: error
summary: An entry has both a `move` and a different `event`.
on: [event]
when: replay.format == "pcgn" && event.at("/event").exists && event.at("/move").exists && event.at("/event").value != event.at("/move").value && event.previous?.i != event.i
message: this entry has two different moves
at: /event
related:
  - { at: 'event.at("/move")', label: this one is read }
docs: |
  PCGN's text calls the key `move` and its example calls it `event`. Either will do.
examples:
  match:
    - { set: { /game: [{ player: "1", move: "turn>next", event: "phase>next" }] }, expect: { count: 1 } }
  no_match:
    - { set: { /game: [{ player: "1", event: "turn>next" }] } }
