id: winner-mismatch
severity: error
summary: The declared winner is a player who lost.
on: [game_end]
when: |
  let winner = state.player(replay.meta.winner);
  let side = state.players.filter(|player| player.sides_with(winner));
  let standing = winner.opponents;
  side.all(|player| player.out) && !standing.is_empty && (winner.lost || !could_allow(state, ["prevents_loss", "alternate_win"]))
message: the winner is said to be ${winner}, who ${if winner.lost { "lost" } else { "ends at " + winner.life + " life" }}
at: /meta/winner
label: ${if standing.len == 1 { "expected " + standing[0].id } else { "" }}
related:
  - { at: 'winner.lost_at ?? winner.life_at', label: '${winner.lost_at ?? winner.life_at}' }
fix:
  when: standing.len == 1
  edits: replay.at("/meta/winner").replace(standing[0].id)
docs: |
  The log marks the winner's loss, or leaves them with no life while an opponent still stands.
examples:
  match:
    - events: [{ LIFE: { player: P2, delta: -20, new_total: 0 } }]
      set: { /meta/winner: P2 }
      expect: { at: /meta/winner, fixed: '"winner": "P1"' }
  no_match:
    - events: [{ LIFE: { player: P2, delta: -20, new_total: 0 } }]
      set: { /meta/winner: P1 }
