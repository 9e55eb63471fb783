id: team-below-one
severity: warning
summary: Teams are counted from 0, where the notation counts from 1.
once: true
on: [file]
for_each: replay.meta.players
when: item.team < 1
message: teams are counted from 1, but this is team ${item.team}
at: item.at("/team")
help: add 1 to every team, or leave `team` out for a player who has none
fix:
  when: replay.meta.players.values().all(|player| (player.team ?? 0) >= 0)
  edits: replay.meta.players.values().filter(|player| player.team != ()).map(|player| player.at("/team").replace(player.team + 1))
docs: |
  A reader may take 0 for no team at all, and so make opponents of teammates.
examples:
  match:
    - set: { /meta/players/P1/team: 0, /meta/players/P2/team: 1 }
      expect: { at: /meta/players/P1/team, fixed: '"team": 2' }
  no_match:
    - set: { /meta/players/P1/team: 1, /meta/players/P2/team: 2 }
