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
  let ready = me.battlefield.can_attack;
  if !ready.attack_with_blocks(opp, []).lethal && me.hand.count_of("reach_burn") == 0 { return false; }

  let burn = ();
  let burn_damage = 0;
  for card in sure_mana(me).castable(me.hand.tagged("reach_burn")).without("additional_cost").with_targets {
      let damage = damage_to_player(card, opp);
      if damage > burn_damage {
          burn = card;
          burn_damage = damage;
      }
  }

  let attack_has_a_price = |ability| "attacks" in ability.on && ability.touches(["zones", "costs"]);
  ready = ready.filter(|card| card.power > 0 && !fights_in_doubt(card) && !card.abilities.some(attack_has_a_price));
  let blockers = opp.battlefield.can_block;
  let full_attack = ready.attack_into(opp, blockers);
  let through = if full_attack.exact { full_attack.damage } else { 0 };
  let needs_burn = !(full_attack.exact && full_attack.lethal);
  if needs_burn && (burn == () || through + burn_damage < life) { return false; }

  // Whatever an opponent did in the turn may have been the answer, and a permanent that left may have been a boost.
  let first = (turn.phases.UP ?? fight).player(you.id);
  let was_disturbed = turn.plays.some(|play| play.player != you && play.type != "DECLARE_BLOCKERS")
      || (first.battlefield.without("land") - me.battlefield).any;
  let lends_ability = |ability| ability.whom == "host" && "ability" in ability.changes && ability.card.attached_to?.controller == opp;
  let may_be_stopped = lacks_text(fight.battlefield) || blockers.list.some(|card| fights_in_doubt(card))
      || opp.battlefield.abilities.some(|ability| may_defend(ability, ready)) || fight.battlefield.abilities.some(lends_ability)
      || opp.graveyard.count_of("recastable") > 0 || fight.battlefield.count_of(["lock_piece", "prevents_loss"]) > 0;
  if was_disturbed || may_be_stopped || may_be_altered(fight) { return false; }

  let attack = turn.plays.find(|play| play.type == "DECLARE_ATTACKERS");
  let stayed_home = if attack == () { ready } else { ready - attack.attackers };
  let harm = if needs_burn || through >= life {
      `deals ${through}`
  } else if full_attack.poison > 0 {
      `gives ${counted(full_attack.poison, "poison counter")}`
  } else {
      "deals lethal commander damage"
  };
  if needs_burn { late.hand.contains(burn) } else { stayed_home.any }
confidence: ${if opp.hand.count == 0 || opp.mana.total == 0 { "high" } else { "medium" }}
message: >-
  missed lethal: ${if burn_damage >= life && needs_burn { `${burn.name} deals ${burn_damage}` } else {
  `a full attack ${harm} through any blocks${if needs_burn { ` and ${burn.name} ${burn_damage} more` } else { "" }}`
  }}, and the opponent was at ${life}
help: >-
  ${if burn_damage < life || !needs_burn { "Attack with everything. " } else { "" }}${if needs_burn { `Aim ${burn.name} at the opponent.` } else { "" }}
at: turn.plays.find(|play| play.type == "DECLARE_ATTACKERS")
docs: |
  As combat begins, it plays out an attack with everything against the opponent's best blocks, and adds one burn spell that
  the player can pay for. Poison and commander damage count. Tricks and attack triggers do not, so it misses some wins.
  Its confidence is high when the opponent had no cards or no mana.

  It is silent with several opponents, when the opponent acted in the turn, and when they have a permanent that could tap,
  kill, prevent, gain life or make a blocker. It is also silent when words that are not understood may touch a blocker, and
  when the log may not show an Aura's host or a change of control.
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
    - board: { P1: { battlefield: [Mountain, Giant, Bear], hand: [Spark] }, P2: { life: 6, battlefield: [Rampart] } }
      events: *turn
      expect: { message: deals 3 through any blocks and Spark 3 more }
    - name: Trample carries 3 past a bear
      board: { P1: { battlefield: [Giant] }, P2: { life: 3, battlefield: [Bear] } }
      events: *turn
      expect: { message: deals 3 through any blocks }
    - name: One creature cannot block menace, and the anthem counts
      cards: &menace { Thug: { type: Creature, cost: "{2}{B}", power: 3, toughness: 2, text: Menace } }
      board: { P1: { battlefield: [Thug, Banner] }, P2: { life: 4, battlefield: [Rampart] } }
      events: *turn
      expect: { message: deals 4 through any blocks }
    - name: Poison
      cards: { Blight: { type: Creature, cost: "{9}", power: 10, toughness: 10, text: Infect } }
      board: { P1: { battlefield: [Blight] } }
      events: *turn
      expect: { message: gives 10 poison counters through any blocks }
  no_match:
    - name: Two blockers together hold the trampler
      board: { P1: { battlefield: [Giant] }, P2: { life: 2, battlefield: [2x Bear] } }
      events: *turn
    - name: Two creatures can block menace
      cards: *menace
      board: { P1: { battlefield: [Thug] }, P2: { life: 1, battlefield: [2x Bear] } }
      events: *turn
    - name: A blocker with lifelink may save its player
      cards: { Cleric: { type: Creature, cost: "{W}", power: 1, toughness: 1, text: Lifelink } }
      board: { P1: { battlefield: [Hawk, Bear] }, P2: { life: 2, battlefield: [Cleric] } }
      events: *turn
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
