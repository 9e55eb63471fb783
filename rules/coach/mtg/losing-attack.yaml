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
  let altered = enchanted_or_equipped(state);
  let blockers = opp.battlefield.tagged("creature").untapped;
  let plain_blockers = (blockers - altered).without("cant_block").filter(|card|
      !matches(card.text, "block|as long as|equal to|for each|dealt damage|transform|unleash|protection|prevent"));
  let plain_attackers = (attackers - altered).without(["evasive", "menace", "deathtouch", "infect", "wither", "indestructible", "persist", "undying"])
      .filter(|card| !card.face_down && card.toughness > 0 && !matches(card.text, "attack|block|dies|damage|protection|as long as|equal to|for each|end step|end of|:|transform|"
          + "flanking|bushido|rampage|dash|unearth|echo|fading|vanishing|modular|afflict|afterlife|battle cry|mentor|dethrone|soulshift|soulbond|renown|bloodthirst"));
  let strikes_first = ["first_strike", "double_strike"];
  let pair = ();
  for attacker in plain_attackers {
      let hits = attacker.power * (1.0 + one_if(attacker.has("double_strike")));
      for blocker in plain_blockers {
          let can_block = !attacker.has("flying") || blocker.has(["flying", "reach"]);
          let kills = blocker.power >= attacker.toughness || (blocker.has("deathtouch") && blocker.power > 0);
          let survives = hits < blocker.toughness - blocker.damage || (blocker.has(strikes_first) && !attacker.has(strikes_first));
          if can_block && kills && survives { pair = [attacker, blocker]; }
      }
  }
  if pair == () { return false; }

  // Losing one attacker is a fair price when the rest take this share of the opponent's life.
  let worthwhile = 0.25;
  let others = attackers.filter(|card| card != pair[0]);
  let evaders = others.tagged(["evasive", "flying", "menace", "trample"]);
  let unblocked = (others - evaders).sorted("power", 2);
  unblocked.drain(0, blockers.count - 1);
  let through = unblocked.reduce(|sum, power| sum + power, evaders.sum("power", 2));
  // One more, for a land that is still to be played.
  let mana = you.mana.total + 1;
  let affordable = you.hand.filter(|card| card.mana_value <= mana || matches(card.text, "ninjutsu|bloodrush|without paying|rather than pay|less to cast"));
  let has_plan = through >= worthwhile * opp.life || attackers.sum("power", 2) >= opp.life
      || you.mana.castable(you.hand.tagged("instant_speed")).any
      || any_says(affordable, "attack|died|morbid|raid|revolt|spectacle|damage|gets? -|without paying|rather than pay|graveyard|all creatures")
      || any_says(you.battlefield, "(?m)attack|exalted|dies|combat|creatures[^.]* (get|have|gain)|:.*(target|creatures)|sacrifice an?(other)? ")
      || you.graveyard.count_of("recastable") > 0
      // A spell or ability earlier in the turn may have changed either creature.
      || turn.plays.some(|play| play.type == "ACTIVATE" || (play.type == "CAST" && (!play.card.has("creature") || matches(play.card.text, "target|until end|this turn"))))
      || any_says(you.battlefield, "whenever[^.]*, [^.]*(until end of turn|this turn)|prowess")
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
  ability or a reward for attacking or dying, and when either creature's text or attachments bear on the fight.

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
    - name: The blocker is tapped
      board: { P1: { battlefield: [Bear] }, P2: { battlefield: [{ card: Giant, tapped: true }] } }
      events: *attack
