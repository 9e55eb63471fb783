id: hearthbreaker-unknown-move
severity: error
summary: A move's `name` is not one of the six.
on: [unknown_move]
message: '"${fact.name}" is not a move'
help: ${if fact.name == "summon" { "the complete form writes it as `play` with an `index`" } else { suggest(fact) }}
fix:
  when: fact.suggestion != () || fact.name == "summon"
  safe: fact.name == "summon" || fact.name.to_lower() == fact.suggestion
  edits: fact.spot.replace(fact.suggestion ?? "play")
docs: |
  The moves are `start`, `end`, `play`, `power` (or `use`), `attack` and `concede`.
examples:
  match:
    - { set: { /moves: [{ name: strat }] }, expect: { at: /moves/0/name, fixed: '"start"' } }
    - set: { /moves: [{ name: start }, { name: summon, card: 0, index: 0 }] }
      expect: { at: /moves/1/name, message: '"summon" is not a move', fixed: '"play"' }
  no_match:
    - { set: { /moves: [{ name: start }, { name: use, target: { player: 2 } }] } }
