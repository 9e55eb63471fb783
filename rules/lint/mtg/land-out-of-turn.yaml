id: land-out-of-turn
severity: warning
summary: A land is played outside its player's main phase, or with the stack not empty.
about: play
on: [PLAY_LAND]
when: |
  outside_own_main_phase(event.player, state) && !could_allow(state, "casts_cards")
      && !may_be_put_into_play(replay, in_effect(state))
message: ${event.player} plays a land ${moment(event.player, state)}
at: /a
related:
  - { at: 'if !event.player.is_active { state.turn_at }', label: "${state.active}'s turn began here" }
help: >-
  ${help_by_notation(replay, "correct the actor or the time marker",
  "move it to a main phase, or add the move that is missing")}
docs: |
  Silent when a card in effect lets cards be played as it resolves.
examples:
  match:
    - board: { P2: { hand: { c1: Forest } } }
      events: [{ a: P2, PLAY_LAND: { card: c1 } }]
      expect: { message: during P1's turn }
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ t: T1.COMBAT, a: P1, PLAY_LAND: { card: c1 } }]
      expect: { message: P1 plays a land in the COMBAT phase }
  no_match:
    - board: { P1: { hand: { c1: Forest } } }
      events: [{ t: T1.MP2, a: P1, PLAY_LAND: { card: c1 } }]
