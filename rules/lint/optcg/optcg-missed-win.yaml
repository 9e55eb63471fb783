id: optcg-missed-win
severity: error
summary: Play goes on though a player has lost.
once: true
on: [damage_resolved, phase_began]
when: |
  let game = replay.game.derived;
  let is_hit = event.type == "damage_resolved";
  let loser = if is_hit { state.active.opponents.get(0) } else { state.active };
  let has_lost = if is_hit { "knockout" in game.wins && loser.life == 0 && is_lethal_hit(event, loser) } else {
    "deck_out" in game.wins && game.phases[state.phase].draws > 0
      && state.stated(`${loser}:deck`) && zone_of(loser, "deck").count == 0
  };
  let plays = ["attack_declared", "card_played", "phase_began"];
  let later = if has_lost { events_until(event, plays + ["match_ended", "card_drawn"]) };
  !later.is_empty && later[-1].type in plays
message: >-
  ${loser} ${if is_hit { "is hit with no life card left" } else { "must draw from an empty deck" }}, but the match goes on
related:
  - { at: 'later[-1]', label: play goes on here }
docs: |
  Goes by the `win_conditions` of the game's definition.
examples:
  match:
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &hit
          damage_resolved: { attacker_power: 5000, defender_power: 5000, defender_survived: false, life_flip_count: 1 }
        - phase_began: { phase: end, turn_number: 3 }
      set: { /events/5/count: 0 }
      expect: { at: /events/30, message: "P2 is hit with no life card left, but the match goes on" }
    - set: { /events/4/count: 45 }
      remove: [/events/25]
      expect: { message: empty deck }
  no_match:
    - events:
        - *attack
        - *hit
        - match_ended: { winner_id: P1, reason: knockout }
      set: { /events/5/count: 0 }
