id: player-missing-from-summary
severity: warning
summary: "`game_summary` leaves a player out."
on: [file]
for_each: replay.players
when: replay.json.game_summary.players.lacks(item)
message: ${item} is missing from game_summary
at: replay.at("/game_summary/players").key
help: summarise every player, those who lost too
docs: |
  Exporters that list only the players still in the game lose the loser's statistics.
examples:
  match:
    - set: { /game_summary: { players: { P1: {} } } }
      expect: { at: /game_summary/players, message: P2 is missing from game_summary }
  no_match:
    - set: { /game_summary: { players: { P1: {}, P2: {} } } }
