id: turn-repeated
severity: warning
summary: A player takes two turns running, with no card to give the second.
about: play
on: [turn_repeated]
message: ${fact.player.id} takes a second turn running
help: correct whose turn it is, or add the turn between
docs: |
  The rule is silent once any card has been seen that speaks of extra or skipped turns.
examples:
  match:
    - events:
        - { t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 2 } }
      expect: { message: "P1 takes a second turn running" }
  no_match:
    - cards: { Encore: { type: Sorcery, cost: "{U}", text: Take an extra turn after this one. } }
      board: { P1: { graveyard: [Encore] } }
      events:
        - { t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 2 } }
