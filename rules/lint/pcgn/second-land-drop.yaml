id: pcgn-second-land-drop
severity: warning
summary: A player plays more lands in a turn than anything in sight allows.
on: [PLAY_LAND]
when: |
  let player = event.player;
  player.is_active && player.lands_played >= replay.game.lands_per_turn
      && !could_allow(state, "extra_land_drop") && !may_be_put_into_play(replay, in_effect(state))
message: ${seat(event.player)} has already played a land this turn
related:
  - { at: event.player.land_played_at, label: the earlier one }
help: a change of turn may be missing
docs: |
  Silent when a card in effect allows more lands or puts them into play, or has no text to go by.
examples:
  match:
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "1", move: "hand>Island>battlefield" }
      expect: { at: /game/1, message: player 1 has already played a land this turn }
  no_match:
    - { text: "land Forest\nnext\nland Forest" }
    - { text: "land Forest\ncast Unheard Of\nland Forest" }
