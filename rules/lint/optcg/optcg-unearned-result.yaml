id: optcg-unearned-result
severity: error
summary: The match's result does not follow from the log.
on: [match_ended]
when: |
  let reason = event.data.reason;
  let loser = event.player?.opponents?.get(0);
  let why = if reason == "double_loss" {
    if loser != () { "a double loss has no winner" }
  } else if event.data.lacks("winner_id") {
    if reason != "judge_call" && reason != () { `a match that ends by ${reason} has a winner` }
  } else if reason in ["knockout", "deck_out"] && reason !in replay.game.derived.wins {
    `${reason} is not among the game's win conditions`
  } else if reason == "deck_out" {
    let left = zone_of(loser, "deck").count;
    if left > 0 && zone_of(event.player, "deck").count > 0 { `${loser} has ${counted(left, "card")} left in their deck` }
    else if left > 0 && event.previous.type != "effect_announced" { `it is ${event.player} whose deck is empty` }
  } else if reason == "knockout" && loser.life > 0 {
    `${loser} has ${counted(loser.life, "life card")} left`
  } else if reason == "knockout" && event.previous.type != "effect_announced" {
    let last = events_since(event, "damage_resolved");
    if loser.life == 0 && (replay.count("damage_resolved") == 0 || !is_lethal_hit(last[0], loser)) {
      `the last attack did not hit ${loser}'s leader with no life card left`
    }
  };
  why != ()
message: "this result cannot be right: ${why}"
at: /reason
docs: |
  A knockout needs a hit on a leader whose life pile was already empty, and a deck-out needs an empty deck. Both must be among the
  `win_conditions` of the game's definition. A leader's own way to win is logged with an `effect_announced` just before.
examples:
  match:
    - events:
        - &attack
          attack_declared: { attacker_card_instance_id: captain, target_card_instance_id: rival, target_kind: leader }
        - &hit
          damage_resolved: { attacker_power: 5000, defender_power: 5000, defender_survived: false, life_flip_count: 1 }
        - &flip
          life_card_flipped: { player_id: P2, card_instance_id: top, trigger_resolved: false, entered_hand: true, into_trash_via_banish: false }
        - &knockout
          match_ended: { winner_id: P1, reason: knockout }
      expect: { message: 4 life cards left }
    - events:
        - *attack
        - *hit
        - *flip
        - *knockout
      set: { /events/5/count: 1 }
      expect: { message: did not hit }
    - events: [{ match_ended: { winner_id: P1, reason: deck_out } }]
      expect: { at: /events/29/reason, message: P2 has 39 cards left in their deck }
    - events: [{ match_ended: { winner_id: P1, reason: double_loss } }]
      expect: { at: /events/29/reason, message: a double loss has no winner }
    - events: [{ match_ended: { winner_id: null, reason: concession } }]
      expect: { at: /events/29/reason, message: a match that ends by concession has a winner }
  no_match:
    - events:
        - *attack
        - *hit
        - *knockout
      set: { /events/5/count: 0 }
    - events: [{ match_ended: { winner_id: P2, reason: concession } }]
