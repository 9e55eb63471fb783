id: land-after-spell
severity: note
summary: A land was played after a spell that would have been better with it.
enabled: false
on: [turn_end]
player: state.active
when: |
  let drop = turn.plays.find(|play| play.type == "PLAY_LAND" && play.player == you);
  let late = after_main_phases(turn, you);
  if drop == () || late == () || state.doubtful { return false; }
  let land = drop.card;
  let casts = turn.plays.filter(|play| play.type == "CAST" && play.player == you && play.position < drop.position
      && play.player.hand.contains(land) && !play.card.has(["card_draw", "selection"]));
  if casts.is_empty() { return false; }

  let counts_land = |ability| (ability.kind == "spell" || "enters" in ability.on) && ability.effects.some(|effect| effect.counts(land));
  let spell = casts.find(|play| play.card.abilities.some(counts_land)
      // More damage would have added nothing to a creature that died.
      && play.targets.all(|target| type_of(target) == "Player" || target in late.state.battlefield));
  let gain = "which would have counted it";

  // The land's mana would have helped only if it then went unused, and nothing in hand was waiting for it.
  let is_idle = enters_ready(land) && land.mana_made > 0 && late.battlefield.untapped.list.some(|card| card == land)
      && !late.mana.castable(late.hand.tagged("instant_speed")).any;
  if spell == () && is_idle && drop.player.mana.total == 0 {
      spell = casts.find(|play| matches(play.card.cost, "^[^X]*X[^X]*$") && play.card.understood
          && !play.card.abilities.some(|ability| ability.effects.some(|effect| effect.kind == "find" || effect.whom == "each"))
          && play.targets.all(|target| type_of(target) == "Player"));
      gain = "whose X could have been one more";
  }
  spell != ()
confidence: high
message: played ${land.name} only after casting ${spell.card.name}, ${gain}
help: Play ${land.name} first.
at: drop
docs: |
  It fires when a land that was already in hand is played after a spell that counts such lands, or after an X spell that took
  all the player's mana, if the land's mana then goes unused.

  It is silent when the spell draws or looks at cards, since it is right to see those before choosing a land, and when a
  larger spell might have done no more: its target died, or it hits every creature.

  It is off by default, since too few of its findings have been checked.
examples:
  match:
    - cards: &cards
        Blast: { type: Sorcery, cost: "{X}{R}", text: Blast deals X damage to any target. }
        Tremor: { type: Sorcery, cost: "{R}", text: Tremor deals damage to any target equal to the number of Mountains you control. }
      board: { P1: { battlefield: [Mountain], hand: [Blast, Mountain] } }
      events: &late
        - ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 }
        - { a: P1, CAST: { card: c102, targets: [{ obj: P2 }] } }
        - TAP: { obj: c101, tapped: true }
        - MOVE: { obj: c102, from: stack, to: "P1:graveyard" }
        - { a: P1, PLAY_LAND: { card: c103 } }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: whose X could have been one more, at: /events/4 }
    - cards: *cards
      board: { P1: { battlefield: [Mountain], hand: [Tremor, Mountain] } }
      events: *late
      expect: { message: which would have counted it }
  no_match:
    - name: The spell does not count that land
      cards: *cards
      board: { P1: { battlefield: [Mountain], hand: [Tremor, Forest] } }
      events: *late
    - name: The order makes no difference
      board: { P1: { battlefield: [Mountain], hand: [Spark, Mountain] } }
      events: *late
