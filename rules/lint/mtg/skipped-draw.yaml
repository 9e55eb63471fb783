id: skipped-draw
severity: warning
summary: A player does not draw in their turn.
about: play
on: [draw_difference]
when: fact.stated < fact.expected
message: ${fact.player.id} draws no card in turn ${state.turn}
help: add the draw
docs: |
  It runs only on a log that records the draws of most turns, and this player's before.
examples:
  match:
    - events:
        - { t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
        - { t: T2.DRAW, DRAW: { obj: unknown, from: "P2:library", to: "P2:hand" } }
        - { t: T3.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 3 } }
        - { t: T3.DRAW, DRAW: { obj: unknown, from: "P1:library", to: "P1:hand" } }
        - { t: T4.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 4 } }
        - { t: T5.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 5 } }
        - { t: T5.DRAW, DRAW: { obj: unknown, from: "P1:library", to: "P1:hand" } }
      expect: { message: "P2 draws no card in turn 4" }
  no_match:
    - events:
        - { t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
        - { t: T2.DRAW, DRAW: { obj: unknown, from: "P2:library", to: "P2:hand" } }
        - { t: T3.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 3 } }
        - { t: T3.DRAW, DRAW: { obj: unknown, from: "P1:library", to: "P1:hand" } }
        - { t: T4.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 4 } }
        - { t: T4.DRAW, DRAW: { obj: unknown, from: "P2:library", to: "P2:hand" } }
        - { t: T5.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 5 } }
        - { t: T5.DRAW, DRAW: { obj: unknown, from: "P1:library", to: "P1:hand" } }
