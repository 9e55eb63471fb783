id: discard-with-plays
severity: warning
summary: A player discarded to hand size in a turn in which they could have played a card instead.
on: [DISCARD]
player: if state.phase == "CLEANUP" && event.player == state.active { event.player }
when: |
  let me = after_main_phases(turn, you);
  let limit = you.max_hand_size ?? replay.game.hand_size;
  if me == () || me.hand.count <= limit || state.doubtful || discarded_in_cleanup(turn) { return false; }
  let plays = plain_plays(me);
  // A spell that is worth saving is still better cast than paid for with a card.
  let prey = (me.state.battlefield - me.battlefield).tagged("creature").without("indestructible").list;
  for card in sure_casts(me).tagged(["instant", "sorcery"]) {
      let effects = sure_effects(card);
      if effects.is_empty() { continue; }
      let first = effects[0];
      let removes = first.whom == "target" && prey.some(|creature| first.reaches(creature));
      let is_useful = switch first.kind {
          "tokens" => first.amount != () && card.has("gives_tokens"),
          "damage" => me.opponents.some(|opp| damage_to_player(card, opp) > 0),
          "destroy" => removes,
          "move" => removes && first.to == "exile" && effects.len() == 1,
          _ => false,
      };
      if is_useful { plays += me.hand.filter(|other| other == card); }
  }
  if you.lands_played == 0 { plays = plain_lands(me) + plays; }
  // Some decks want a card in the graveyard more than on the battlefield.
  plays.any && !any_has(me.hand, "wants_full_graveyard") && !any_has(me.battlefield, "discard_payoff")
confidence: high
message: discarded ${event.card.name ?? "a card"} to hand size, although ${plays.first.name} could have been played
help: ${if plays.first.has("land") { "Play" } else { "Cast" }} ${plays.first.name}, and keep the card.
docs: |
  Any card played is one card fewer to discard. The rule fires on a discard in the cleanup step when the player had a land
  drop left, or the mana for a creature or planeswalker that is good whenever it is cast, or for a spell that makes
  creatures, burns a player or removes an opposing creature.

  It is silent when the hand holds madness, dredge or reanimation, or a permanent rewards discarding.
examples:
  match:
    - board: { P1: { battlefield: [2x Forest], hand: [Bear, 7x Giant] } }
      events: &turn
        - ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
        - { t: T1.CLEANUP, a: P1, DISCARD: { obj: c110, from: "P1:hand", to: "P1:graveyard" } }
      expect: { message: "discarded Giant to hand size, although Bear" }
    - board: { P1: { battlefield: [2x Swamp], hand: [Smite Down, 7x Giant] }, P2: { battlefield: [Bear] } }
      events: *turn
      expect: { message: although Smite Down }
  no_match:
    - name: Nothing to remove
      board: { P1: { battlefield: [2x Swamp], hand: [Smite Down, 7x Giant] } }
      events: *turn
    - name: Nothing to play
      board: { P1: { battlefield: [2x Forest], hand: [8x Giant] } }
      events: *turn
    - name: Setting up a reanimation
      cards: { Raise: { type: Sorcery, cost: "{2}{B}", text: Return target creature card from your graveyard to the battlefield. } }
      board: { P1: { battlefield: [2x Forest], hand: [Bear, Raise, 6x Giant] } }
      events: *turn
