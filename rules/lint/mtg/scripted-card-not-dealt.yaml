id: scripted-card-not-dealt
severity: warning
summary: A scenario's script plays a card that the scenario does not give the player.
on: [unlisted_card]
message: ${fact.player} has no ${fact.name} to play
related:
  - { at: fact.earlier, label: their hand }
help: ${if fact.suggestion != () && fact.suggestion != fact.name { "did you mean " + fact.suggestion + "?" } else { "add it to `starting_hand` or `first_draws`" }}
docs: |
  The card is not among the player's `starting_hand`, `first_draws` or `commanders`, or the script has used every copy. It
  is read as drawn from the rest of the library, which an engine would do only by luck. A player whose hand is not given may
  play anything.
examples:
  match:
    - set: { /scenario/players/P1/starting_hand: [Forest] }
      events: [{ a: P1, PLAY_LAND: { card_name: Forrest } }]
      expect: { at: /events/0/data/card_name }
  no_match:
    - set: { /scenario/players/P1: { starting_hand: [Bear], first_draws: [Forest] } }
      events: [{ a: P1, PLAY_LAND: { card_name: Forest } }]
