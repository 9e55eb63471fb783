id: missed-land-drop
severity: warning
summary: A player who was short of mana kept a land in hand and played none.
on: [turn_end]
player: state.active
when: |
  let me = after_main_phases(turn, you);
  if me == () || you.out || you.lands_played > 0 || state.doubtful || discarded_in_cleanup(turn) { return false; }
  let lands = plain_lands(me);
  let mana = me.full_mana.total;
  let spells = me.hand.without("land") + me.command;
  let out_of_reach = spells.filter(|card| card.mana_value > mana);
  // With this many lands and nothing to spend more on, a land is as useful as a bluff.
  let enough = 5;
  // Next turn's land makes up for one mana, but not for two.
  let dearest = if you.deck == () { () } else { me.library.above("mana_value", mana + 1).without(["cycling", "alternative_cost"])
      .filter(|card| "//" !in card.cost).first };
  lands.any && (out_of_reach.any || mana < enough || dearest != ()) && !any_has(me.hand + me.battlefield, "rewards_held_lands")
confidence: ${if out_of_reach.any { "high" } else { "medium" }}
message: >-
  played no land, with ${lands.first.name} in hand and ${mana} mana in play${if out_of_reach.any {
  `; ${out_of_reach.first.name} costs ${out_of_reach.first.mana_value}` } else if mana >= enough {
  `; ${dearest.name}, still in the deck, costs ${dearest.mana_value}` } else { "" }}
help: Play ${lands.first.name}.
docs: |
  A land drop that is missed never comes back. The rule fires when a player ends their main phases with a land in hand and
  none played, and has fewer than five mana, holds a spell that costs more than they have, or could draw one that costs two
  more.

  It is silent for lands with another use (cycling, a spell on the back), when a card rewards holding lands or forbids
  playing them, and when `discard-with-plays` has the turn.
examples:
  match:
    - board: { P1: { battlefield: [2x Forest], hand: [Mountain, Giant] } }
      events: &turn
        - ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: Giant costs 5, count: 1 }
    - cards: { Colossus: { type: Creature, cost: "{8}", power: 8, toughness: 8 } }
      board: { P1: { battlefield: [6x Forest], hand: [Mountain], library: [Colossus, Bear] } }
      events: *turn
      expect: { message: "Colossus, still in the deck, costs 8" }
  no_match:
    - name: Enough lands
      board: { P1: { battlefield: [6x Forest], hand: [Mountain] } }
      events: *turn
    - name: A hidden hand
      board: { P1: { battlefield: [2x Forest], hand: 4 } }
      events: *turn
    - name: Lands cannot be played
      cards: { Drought: { type: Enchantment, cost: "{3}", text: Players can't play lands. } }
      board: { P1: { hand: [Mountain, Giant] }, P2: { battlefield: [Drought] } }
      events: *turn
    - name: The land was drawn in the end step
      board: { P1: { library: { c1: Forest } } }
      events:
        - ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
        - DRAW: { obj: c1, from: "P1:library", to: "P1:hand" }
