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
  // Mana may be kept for an instant or an ability, unless there was enough for both.
  let spare = mana.total - plays.first.mana_value;
  let enough_for_an_ability = 4;
  let instants = mana.castable(me.hand.tagged("instant_speed"));
  let takes_mana = |ability| ability.kind == "activated" && "mana" in ability.costs && !ability.does("attach");
  let holds_up = instants.list.some(|card| matches(card.cost, "X|//") || !mana.can_pay(plays.first.cost + card.cost))
      || (spare < enough_for_an_ability && me.battlefield.without("land").abilities.some(takes_mana))
      || (spare < 2 && (any_has(me.hand, "discard_payoff") || me.hand.list.some(|card| works_from_hand(card))));
  // A player with this many creatures may be keeping one back from a sweeper.
  let crowd = 3;
  let holds_back = me.battlefield.count_of("creature") >= crowd || me.hand.count_of("sweeper") > 0;
  let was_stopped = turn.plays.some(|play| play.player != you && play.type != "DECLARE_BLOCKERS"
      && play.card.abilities.some(|ability| leaves_in_doubt(ability, ["costs", "turns"])));
  !holds_up && !holds_back && !was_stopped
confidence: ${if me.battlefield.count_of("creature") == 0 { "high" } else { "medium" }}
message: left ${mana.total} mana unused, with ${plays.first.name} ${plays.first.cost} in hand
help: Cast ${plays.first.name}.
docs: |
  Mana does not carry over. The rule fires when, after the main phases, a player's untapped lands could pay for a creature or
  planeswalker in hand that is good whenever it is cast.

  It is silent when casting it would leave too little for an instant or an ability, when the player has three creatures or
  holds a sweeper, and when a card may forbid or punish the spell.
examples:
  match:
    - board: { P1: { battlefield: [2x Forest], hand: [Bear, Giant] } }
      events: &turn
        - ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: "left 2 mana unused, with Bear" }
    - name: There was mana for the counterspell too
      board: { P1: { battlefield: [2x Forest, 2x Island], hand: [Bear, Deny] } }
      events: *turn
      expect: { at: /events/1, message: "left 4 mana unused, with Bear {1}{G} in hand" }
    - name: A small boost is no reason to wait
      cards: { Drummer: { type: Creature, cost: "{G}", power: 2, toughness: 1, text: "When Drummer enters, target creature gets +1/+1 until end of turn." } }
      board: { P1: { battlefield: [Forest], hand: [Drummer] } }
      events: *turn
      expect: { at: /events/1, message: "left 1 mana unused, with Drummer {G} in hand" }
  no_match:
    - name: It shrinks with its owner's life
      cards: { Shade: { type: Creature, cost: "{B}", power: 9, toughness: 9, text: "Shade gets -X/-X, where X is your life total." } }
      board: { P1: { battlefield: [Swamp], hand: [Shade] } }
      events: *turn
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
