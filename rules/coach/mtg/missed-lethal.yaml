id: missed-lethal
severity: error
summary: A player could have won in their turn, whatever the blocks, and did not.
on: [turn_end]
player: state.active
when: |
  let late = after_main_phases(turn, you);
  if late == () || you.out || you.opponents.len() != 1 || state.doubtful { return false; }
  let fight = turn.phases.COMBAT ?? late.state;
  let me = fight.player(you.id);
  let opp = me.opponents.get(0);
  let life = opp.life;
  if life > me.battlefield.sum("power", 0) + me.hand.total("reach_burn", 0) { return false; }

  // Whatever an opponent did in the turn may have been the answer, and a permanent that left may have been a boost.
  let first = (turn.phases.UP ?? fight).player(you.id);
  let was_disturbed = turn.plays.some(|play| play.player != you && play.type != "DECLARE_BLOCKERS")
      || (first.battlefield.without("land") - me.battlefield).any;
  let defences = "(?m)prevent|you have (hexproof|shroud|protection)|can't (attack|lose|win)|attacks? you|creature attacks|can block|crew|"
      + "lifelink|gains? [^.]*life|life total|get -|(have|gain) (flying|reach)|"
      + ":.*(target|becomes|create|untap|onto the battlefield|flying|reach|counter )";
  if was_disturbed || may_be_altered(fight) || any_says(opp.battlefield, defences) || opp.graveyard.count_of("recastable") > 0
      || any_says(me.battlefield, "enchanted \\w+ has \"[^\"]*gain \\d+ life")
      || fight.battlefield.count_of(["lock_piece", "prevents_loss"]) > 0 { return false; }

  let burns = sure_mana(me).castable(me.hand.tagged(["instant", "sorcery"])).without("additional_cost").filter(|card|
      matches(card.text, "(?m)^~ deals \\d+ damage to (any target|target (player|opponent))[a-z ]*\\.") && !matches(card.text, "only|unless|instead"));
  let burn = burns.list.reduce(|best, card| if card.amount("reach_burn") > (best?.amount("reach_burn") ?? 0) { card } else { best });
  let burn_damage = burn?.amount("reach_burn") ?? 0.0;

  let ready = me.battlefield.tagged("creature").untapped.settled.without(["defender", "cant_attack", "infect"]);
  ready = (ready - enchanted_or_equipped(fight).filter(|host| opp.battlefield.hosts.contains(host)))
      .filter(|card| card.power > 0 && !matches(card.text, "attacks?[^.]*(sacrifice|unless)|attack alone|equal to|as long as|for each|crew|transform"));
  // Each blocker stops the largest attacker that it can.
  let blockers = opp.battlefield.tagged("creature").untapped;
  let in_the_air = (blockers.tagged(["flying", "reach"]) + (blockers - (blockers - opp.battlefield.hosts)).without(["flying", "reach"])).count;
  let blockable = ready.without("unblockable");
  let rest = blockable.without("flying").sorted("power", 0);
  rest.drain(0, blockers.count - in_the_air);
  rest += blockable.tagged("flying").sorted("power", 0);
  rest.sort();
  rest.truncate(max(0, rest.len() - in_the_air));
  let through = rest.reduce(|sum, power| sum + power, ready.tagged("unblockable").sum("power", 0));

  let attack = turn.plays.find(|play| play.type == "DECLARE_ATTACKERS");
  let stayed_home = if attack == () { ready } else { ready - attack.attackers };
  let needs_burn = through < life;
  through + burn_damage >= life && (if needs_burn { late.hand.contains(burn) } else { stayed_home.any })
confidence: ${if opp.hand.count == 0 || opp.mana.total == 0 { "high" } else { "medium" }}
message: >-
  missed lethal: ${if burn_damage >= life && needs_burn { `${burn.name} deals ${burn_damage.to_int()}` } else {
  `a full attack deals ${through.to_int()} through any blocks${if needs_burn { ` and ${burn.name} ${burn_damage.to_int()} more` } else { "" }}`
  }}, and the opponent was at ${life}
help: >-
  ${if burn_damage < life || !needs_burn { "Attack with everything. " } else { "" }}${if needs_burn { `Aim ${burn.name} at the opponent.` } else { "" }}
at: turn.plays.find(|play| play.type == "DECLARE_ATTACKERS")
docs: |
  As combat begins, it lets each of the opponent's untapped creatures stop the largest attacker that it can, and adds one burn
  spell that the player can pay for. Trample, menace and tricks are left out, so it misses some wins.
  Its confidence is high when the opponent had no cards or no mana.

  It is silent with several opponents, when the opponent acted in the turn, and when they have a permanent that could tap,
  kill, prevent, gain life or make a blocker, and when the log may not show an Aura's host or a change of control.
examples:
  match:
    - board: { P1: { battlefield: [Hawk, Bear] }, P2: { life: 2, battlefield: [Giant] } }
      events: &turn
        - ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 }
        - { t: T1.COMBAT, PHASE_CHANGE: { phase: COMBAT, active_player: P1 } }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: a full attack deals 2 through any blocks }
    - board: { P1: { battlefield: [Mountain], hand: [Spark] }, P2: { life: 3 } }
      events: *turn
      expect: { message: Spark deals 3 }
    - board: { P1: { battlefield: [Mountain, Giant, Bear], hand: [Spark] }, P2: { life: 5, battlefield: [Rampart] } }
      events: *turn
      expect: { message: deals 2 through any blocks and Spark 3 more }
  no_match:
    - name: A blocker with reach
      board: { P1: { battlefield: [Hawk] }, P2: { life: 2, battlefield: [Spider] } }
      events: *turn
    - name: No mana for the spell
      board: { P1: { battlefield: [Forest], hand: [Spark] }, P2: { life: 3 } }
      events: *turn
    - name: A permanent that could stop the attack
      cards: { Snare: { type: Artifact, cost: "{3}", text: "{T}: Tap target creature." } }
      board: { P1: { battlefield: [Giant] }, P2: { life: 2, battlefield: [Snare] } }
      events: *turn
    - name: A vehicle could block
      cards: { Glider: { type: Artifact — Vehicle, cost: "{2}", power: 3, toughness: 3, text: "Flying\nCrew 1" } }
      board: { P1: { battlefield: [Hawk] }, P2: { life: 2, battlefield: [Bear, Glider] } }
      events: *turn
    - name: An Aura whose host the log does not give
      cards: { Chains: { type: Enchantment — Aura, cost: "{W}", text: "Enchant creature\nEnchanted creature has defender." } }
      board: { P1: { battlefield: [Giant] }, P2: { life: 2, battlefield: [Chains] } }
      events: *turn
    - name: An opponent whose life the log has at 0 only for a moment
      board: { P1: { battlefield: [Giant] }, P2: { life: 2 } }
      events:
        - ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 }
        - LIFE: { player: P2, delta: -2, new_total: 0 }
        - { t: T1.COMBAT, PHASE_CHANGE: { phase: COMBAT, active_player: P1 } }
        - LIFE: { player: P2, delta: 2, new_total: 2 }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
