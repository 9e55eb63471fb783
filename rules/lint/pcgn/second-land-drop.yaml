id: pcgn-second-land-drop
severity: warning
summary: A player plays more lands in a turn than anything in sight allows.
on: [PLAY_LAND]
when: |
  event.player.is_active && event.player.lands_played >= replay.game.lands_per_turn && !could_allow(state, "extra_land_drop")
    && !in_effect(state).list.some(|card| matches(card.text ?? "", "from (your|their) hand onto the battlefield"))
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
  no_match:
    - { text: "land Forest\nnext\nland Forest" }
    - { text: "land Forest\ncast Unheard Of\nland Forest" }
