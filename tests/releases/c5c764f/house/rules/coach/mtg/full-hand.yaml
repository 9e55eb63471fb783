id: full-hand
summary: The first turn ends with many cards in hand.
on: [turn_end]
player: state.active
when: state.turn == 1 && you.hand.count > 4
confidence: low
message: ended the turn with ${you.hand.count} cards
