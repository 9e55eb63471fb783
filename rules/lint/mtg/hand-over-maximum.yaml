id: hand-over-maximum
severity: warning
summary: A player ends their turn with too many cards in hand.
about: play
on: [hand_over_maximum]
message: ${fact.player.id} ends the turn with ${fact.stated} cards in hand, but may keep only ${fact.expected}
help: add the discards
docs: |
  It needs a hand that is counted, and a log with cleanup steps or discards. It fires once for each player.
examples:
  match:
    - board: { P1: { hand: [9x Forest] } }
      events:
        - { t: T1.CLEANUP, PHASE_CHANGE: { phase: CLEANUP, active_player: P1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
      expect: { message: "9 cards in hand, but may keep only 7" }
  no_match:
    - cards: { Shelf: { type: Artifact, cost: "{1}", text: You have no maximum hand size. } }
      board: { P1: { hand: [9x Forest], battlefield: [Shelf] } }
      events:
        - { t: T1.CLEANUP, PHASE_CHANGE: { phase: CLEANUP, active_player: P1 } }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
