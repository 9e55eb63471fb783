id: unknown-player
severity: error
summary: A player id is not among those in `meta.players`.
on: [unknown_player]
message: ${if fact.player != () { "\"" + fact.name + "\" is a player's name, not an id" } else { "there is no player \"" + fact.name + "\"" }}
label: not in meta.players
related:
  - { at: 'if replay.at("/meta/players").exists { replay.at("/meta/players").key }', label: 'has ${fact.options}' }
help: ${if fact.player != () { "write " + fact.player.id } else { "use one of " + show(fact.options) + ", or add the player to meta.players" }}
fix:
  when: fact.player != () || fact.name.to_upper() in fact.options
  safe: true
  edits: |
    let id = fact.player?.id ?? fact.name.to_upper();
    if fact.spot.name == fact.name { fact.spot.rename(id) } else { fact.spot.replace(id) }
docs: |
  Validation rule 7. It covers actors, payloads, snapshots, the winner, `game_start` and summaries. Some exporters write a
  lobby name where the id belongs; that is understood, and the fix writes the id.
examples:
  match:
    - events: [{ LIFE: { player: P3, delta: -2, new_total: 18 } }]
      expect: { at: /events/0/data/player }
    - events: [{ a: South, PASS_PRIORITY: {} }]
      expect: { at: /events/0/a, message: "\"South\" is a player's name, not an id", fixed: '"a": "P2"' }
    - set: { /meta/winner: P9 }
      expect: { at: /meta/winner, message: 'there is no player "P9"' }
  no_match:
    - events: [{ a: P2, PASS_PRIORITY: {} }]
      set: { /meta/winner: draw }
