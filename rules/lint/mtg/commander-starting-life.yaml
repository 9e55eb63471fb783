id: commander-starting-life
severity: warning
enabled: false
summary: A game of Commander starts at another life total than 40.
on: [file]
for_each: |
  let is_commander = replay.meta.get("game_type") == "Commander" && is_game(replay);
  if is_commander && state.turn == 0 { state.players } else { [] }
when: known_to_differ(item.life, 40)
once: true
message: ${item.id} starts a game of Commander with ${item.life} life, not 40
at: item.life_at
help: correct the life total, or the game type
docs: |
  It is off unless a config grades it, since Duel Commander starts at 20, and many tables agree on a total of their own.
examples:
  match:
    - set: { /meta/game_type: Commander }
      expect: { message: with 20 life }
  no_match:
    - board: { P1: { life: 40 }, P2: { life: 40 } }
      set: { /meta/game_type: Commander }
