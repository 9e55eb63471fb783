id: play-after-loss
severity: warning
summary: Play goes on after a player has lost, or has no life left.
on: [action_after_loss, action_at_no_life]
when: fact.kind == "action_after_loss" || !could_allow(state, "prevents_loss")
message: |
  ${if fact.kind == "action_at_no_life" { "play goes on, though " + fact.player.id + " is at " + fact.player.life + " life" }
  else if fact.player == event.actor { fact.player.id + " acts after losing the game" }
  else { "play goes on, though " + fact.player.id + " has lost and the game is over" }}
at: /type
related:
  - { at: fact.earlier, label: 'since ${fact.earlier}' }
help: 'end the log here, or mark a loss with STATE_BASED {"action": "player_loses"} if others play on'
docs: |
  Reported once for each player. It is silent at no life when a card in effect keeps a player from losing.
examples:
  match:
    - events: [{ STATE_BASED: { action: player_loses, player: P2 } }, { a: P2, PASS_PRIORITY: {} }, { a: P2, PASS_PRIORITY: {} }]
      expect: { at: /events/1/type, message: P2 acts after losing the game, count: 1 }
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ LIFE: { player: P2, delta: -20, new_total: 0 } }, { a: P1, PLAY_LAND: { card: c1 } }]
      expect: { at: /events/1/type, message: "play goes on, though P2 is at 0 life" }
  no_match:
    - board: { P3: { life: 20 } }
      events: [{ STATE_BASED: { action: player_loses, player: P2 } }, { a: P1, PASS_PRIORITY: {} }]
