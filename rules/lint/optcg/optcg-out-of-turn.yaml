id: optcg-out-of-turn
severity: error
summary: A player does what only the other may do in this turn.
on: [card_drawn, don_added, card_played, don_attached, attack_declared, blocker_used, counter_played]
when: |
  let step = #{ attack_declared: "declaration", blocker_used: "block", counter_played: "counter" }.get(event.type);
  let who = if step == () { "attacker" } else { replay.game.derived.steps[step].who_acts };
  let is_own_turn = event.player.id == state.active.id;
  let may_be_effect = if event.type in ["card_drawn", "don_added"] { event.previous.type != "phase_began" }
    else { step == () && (state.step != () || event.previous.type == "effect_announced") };
  state.turn > 0 && if is_own_turn { who == "defender" } else { who == "attacker" && !may_be_effect }
message: >-
  ${event.type} by ${event.player}, ${if is_own_turn { "who is the attacker" } else { `but it is ${state.active}'s turn` }}
at: /player_id
docs: |
  In a battle, each step's `who_acts` in the game's definition decides. Cards are played and DON!! attached in one's own
  turn, though triggers and counter events may do so once a battle has begun, as may an announced effect.
examples:
  match:
    - events: [{ card_played: { player_id: P2, card_instance_id: x, cost_paid: 0, into_zone: character_area } }]
      expect: { at: /events/29/player_id }
    - set: { /events/25/player_id: P2 }
      expect: { at: /events/25/player_id, message: "card_drawn by P2, but it is P1's turn" }
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - counter_played: { counter_card_instance_id: x, counter_value: 1000, source: hand_counter_value }
      expect: { at: /events/30/player_id, message: "counter_played by P1, who is the attacker" }
  no_match:
    - events:
        - *attack
        - counter_played: { player_id: P2, counter_card_instance_id: shield, counter_value: 1000, source: hand_counter_value }
