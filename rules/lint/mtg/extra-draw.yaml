id: extra-draw
severity: warning
summary: A player draws a card that neither the turn nor an effect gives.
about: play
on: [draw_difference]
when: fact.stated > fact.expected
message: |-
  ${fact.player.id} draws ${counted(fact.stated, "card")} with no effect behind ${if fact.stated == 1 { "it" } else { "them" }}, but ${
      if fact.expected > 0 { "a turn gives one" }
      else if fact.player.is_active { "whoever plays first skips that draw" }
      else { "it is not their turn" }}
help: remove the draw, or add what caused it
docs: |
  In a game of more than two players, the first turn has a draw too.
examples:
  match:
    - events:
        - { t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
        - { t: T2.DRAW, DRAW: { obj: unknown, from: "P2:library", to: "P2:hand" } }
        - { t: T2.DRAW, DRAW: { obj: unknown, from: "P2:library", to: "P2:hand" } }
      expect: { message: "P2 draws 2 cards with no effect behind them" }
    - events:
        - { t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T1.DRAW, DRAW: { obj: unknown, from: "P1:library", to: "P1:hand" } }
      expect: { message: "whoever plays first skips" }
  no_match:
    - board: { P2: { battlefield: [Archive] } }
      events:
        - { t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
        - { t: T2.DRAW, DRAW: { obj: unknown, from: "P2:library", to: "P2:hand" } }
        - { t: T2.DRAW, DRAW: { obj: unknown, from: "P2:library", to: "P2:hand" } }
