id: losing-attack
severity: warning
summary: A creature attacked into a blocker that kills it and survives, with nothing to back it up.
enabled: false
on: [DECLARE_ATTACKERS]
player: event.player
when: |
  let attackers = event.attackers;
  if !attackers.any || you.opponents.len() != 1 || state.doubtful || may_be_altered(state) || you.hand.unknown > 0 { return false; }
  let opp = you.opponents[0];
  let blockers = opp.battlefield.can_block;
  let pair = ();
  for attacker in attackers.without(["menace", "infect", "wither"]) {
      if attacker.face_down || attacker.marked("temporary") || has_combat_ability(attacker) { continue; }
      let alone = attackers.filter(|card| card == attacker);
      for blocker in blockers {
          if !blocker.may_block(attacker) || fights_in_doubt(blocker) { continue; }
          let dead = alone.attack_with_blocks(opp, [[blocker, attacker]]).dead;
          let has_drawback = blocker.abilities.some(|ability| triggers_on(ability, ["blocks", "other"]));
          if attacker in dead && blocker !in dead && !has_drawback { pair = [attacker, blocker]; }
      }
  }
  if pair == () { return false; }

  // Losing one attacker is a fair price when the rest take this share of the opponent's life.
  let worthwhile = 0.25;
  let others = attackers.filter(|card| card != pair[0]);
  let through = others.attack_into(opp, blockers.filter(|card| card != pair[1])).damage;
  // One more, for a land that is still to be played.
  let mana = you.mana.total + 1;
  let affordable = you.hand.filter(|card| card.mana_value <= mana || card.has("alternative_cost") || works_from_hand(card));
  let follows_up = |ability| ability.touches("damage") || "shrink" in ability.changes || ability.kind == "casting"
      || ability.effects.some(|effect| effect.kind == "destroy" && effect.whom == "each");
  let backs_attack = |ability| triggers_on(ability, ["attacks", "declares_attack", "is_blocked", "hits_player", "dies", "combat", "other"])
      || "sacrifice" in ability.costs || leaves_in_doubt(ability, ["combat", "damage"])
      || (ability.kind == "activated" && ability.effects.some(|effect| effect.whom in ["target", "each"]));
  let has_plan = through >= worthwhile * opp.life || attackers.attack_with_blocks(opp, []).lethal
      || you.mana.castable(you.hand.tagged("instant_speed")).any
      || any_has(affordable, "rewards_losses") || affordable.abilities.some(follows_up)
      || lacks_text(you.battlefield) || you.battlefield.abilities.some(backs_attack)
      || you.graveyard.count_of("recastable") > 0
      || pair[0].owner != you;
  !has_plan
confidence: ${if you.hand.count == 0 || you.mana.total == 0 { "high" } else { "medium" }}
message: >-
  attacked with ${pair[0].name} (${pair[0].power.to_int()}/${pair[0].toughness.to_int()}) into
  ${pair[1].name} (${pair[1].power.to_int()}/${pair[1].toughness.to_int()}), which can kill it and survive
help: Keep ${pair[0].name} at home.
docs: |
  It judges the attack as it was declared, whether or not the opponent then blocked. With cards in hand and mana open the
  attack may be a bluff, so the confidence is medium.

  It is silent when the other attackers get through for a quarter of the opponent's life, when the player has an instant, an
  ability or a reward for attacking or dying, and when either creature has an ability that the fight could set off.

  It is off by default: too few of its findings have been checked, and it can misjudge a log that has no snapshots.
examples:
  match:
    - board: { P1: { battlefield: [Bear] }, P2: { battlefield: [Giant], hand: [Spark] } }
      events: &attack [{ t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c101: P2 } } }]
      expect: { message: Bear (2/2) into Giant (5/4) }
    - name: A burn spell that is out of reach is no plan
      cards: { Meteor: { type: Sorcery, cost: "{5}{R}", text: Meteor deals 2 damage to any target. } }
      board: { P1: { battlefield: [Bear], hand: [Meteor] }, P2: { battlefield: [Giant] } }
      events: *attack
      expect: { at: /events/0, message: "attacked with Bear (2/2) into Giant (5/4), which can kill it and survive" }
  no_match:
    - { name: An even trade, board: { P1: { battlefield: [Bear] }, P2: { battlefield: [Bear] } }, events: *attack }
    - { name: It flies, board: { P1: { battlefield: [Hawk] }, P2: { battlefield: [Giant] } }, events: *attack }
    - name: A trick in hand
      board: { P1: { battlefield: [Bear, Forest], hand: [Surge] }, P2: { battlefield: [Giant] } }
      events: *attack
    - name: An anthem makes it a trade
      cards: { Ogre: { type: Creature, cost: "{3}{R}", power: 3, toughness: 3 } }
      board: { P1: { battlefield: [Bear, Banner] }, P2: { battlefield: [Ogre] } }
      events: *attack
    - name: The blocker is tapped
      board: { P1: { battlefield: [Bear] }, P2: { battlefield: [{ card: Giant, tapped: true }] } }
      events: *attack
