id: unused-mana
severity: warning
summary: A player ended their turn with the mana for a creature or planeswalker in hand, and nothing else to use it on.
on: [turn_end]
player: state.active
when: |
  let me = after_main_phases(turn, you);
  if me == () || you.out || state.doubtful || discarded_in_cleanup(turn) { return false; }
  let plays = plain_plays(me);
  if !plays.any || me.hand.unknown > 0 { return false; }
  let mana = me.mana;
  let holds_up = mana.castable(me.hand.tagged("instant_speed")).any
      || any_says(me.battlefield, "(?m)^[^:\\n]*\\{[0-9wubrgx][^:\\n]*:")
      || any_says(me.hand, "cycling|madness");
  // A player with this many creatures may be keeping one back from a sweeper.
  let crowd = 3;
  let holds_back = me.battlefield.count_of("creature") >= crowd || me.hand.count_of("sweeper") > 0;
  let was_stopped = turn.plays.some(|play| play.player != you && play.type != "DECLARE_BLOCKERS");
  !holds_up && !holds_back && !was_stopped
confidence: ${if me.battlefield.count_of("creature") == 0 { "high" } else { "medium" }}
message: left ${mana.total} mana unused, with ${plays.first.name} ${plays.first.cost} in hand
help: Cast ${plays.first.name}.
docs: |
  Mana does not carry over. The rule fires when, after the main phases, a player's untapped lands could pay for a creature or
  planeswalker in hand that is good whenever it is cast.

  It is silent when the mana may be meant for an instant or an ability, when the player has three creatures or holds a
  sweeper, when an opponent acted in the turn, and when a card in play changes what spells cost or forbids them.
examples:
  bad:
    - board: { P1: { battlefield: [2x Forest], hand: [Bear, Giant] } }
      events: &turn
        - ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: "left 2 mana unused, with Bear" }
  good:
    - name: The wrong colours
      board: { P1: { battlefield: [2x Island], hand: [Bear] } }
      events: *turn
    - name: Holding up a counterspell
      board: { P1: { battlefield: [Forest, Island], hand: [Bear, Deny] } }
      events: *turn
    - name: Spells cost more
      cards: { Toll: { type: Artifact, cost: "{2}", text: "Creature spells cost {1} more to cast." } }
      board: { P1: { battlefield: [2x Forest], hand: [Bear] }, P2: { battlefield: [Toll] } }
      events: *turn
