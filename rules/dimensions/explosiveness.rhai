/*---
title: Explosiveness
short: burst
order: 10
summary: What could happen all at once.
# Section 6.10 of the paper.
examples:
  match:
    - name: "1 of haste, 3 of pump and 3 of burn: 7 / 15"
      board: { P1: { battlefield: [Raider, Forest, Mountain], hand: [Surge, Spark] } }
      expect: { P1: 0.467 }
    - name: "An extra combat multiplies the burst by 1.4"
      cards: { Again: { type: Sorcery, cost: "{3}{R}", text: "After this phase, there is an additional combat phase." } }
      board: { P1: { battlefield: [Raider], hand: [Again] } }
      expect: { P1.haste: 1.4 }
    - name: "One piece of three, a counterspell, and two tutors for the two missing: 4 × 1/3 × 1.3 × 1.8"
      cards:
        Altar: { type: Artifact, cost: "{2}", text: "Sacrifice a creature: Scry 1." }
        Seek: { type: Sorcery, cost: "{B}", text: "Search your library for a card, put it into your hand, then shuffle." }
      board: { P1: { battlefield: [Altar], hand: [Deny, 2x Seek] } }
      expect: { P1.combo: 3.12 }
    - name: "A ritual nets 2 mana, and a spell draws 2: 3 × (2 × 2) / 7.5"
      cards: { Rite: { type: Instant, cost: "{B}", text: "Add {B}{B}{B}." } }
      board: { P1: { hand: [Rite, Study] } }
      expect: { P1.storm: 1.6 }
    - name: "A formation that works once: 1.0 × (1 × 3 × 0.5)"
      cards:
        Altar: { type: Artifact, text: "Sacrifice a creature: Scry 1." }
        Mourner: { type: Enchantment, text: "Whenever a creature you control dies, each opponent loses 1 life." }
      board: { P1: { battlefield: [Altar, Mourner, 3x Soldier] } }
      expect: { P1.formations: 1.5 }
---*/
let stand_in = weights.unknown.amount;
let permanents = you.battlefield;
let hand = you.hand;
let cards = permanents + hand;
let playable = mine.next_mana.playable;
let attackers = mine.attack.cards;

// Mult = 1.0 + 0.5 × token_doublers + 0.3 × untap_effects + 0.4 × extra_combat
let mult = 1.0 + w.token_doubler * cards.count_of("token_doubler") + w.untap_effect * cards.count_of("untapper")
    + w.extra_combat * cards.count_of("extra_combat");

// Burst = haste_damage_available + pump_ceiling + direct_damage_in_hand_or_ability
let hasty = attackers + playable.tagged("creature");
if permanents.count_of("haste_enabler") == 0 { hasty = hasty.tagged("haste"); }
term("haste", mult * hasty.sum("power", weights.unknown.power), hasty);

if attackers.any {
    let pump = playable.total("pump", stand_in) + hand.unknown * weights.average_card.pump
        + attackers.count * (playable.total("mass_pump", stand_in) + playable.total("anthem", stand_in));
    term("pump", mult * pump, playable.tagged(["pump", "mass_pump", "anthem"]));
}

term("direct_damage", mult * (mine.reach.in_hand + mine.reach.each_turn), mine.reach.cards);

// CPI = (pieces_in_play / pieces_needed) × protection_modifier × tutor_boost
let pieces = permanents.tagged("combo_piece");
if pieces.any {
    let tutors = cards.count_of("tutor");
    let protection = 1.0 + w.counterspell * hand.count_of("counterspell") + w.hexproof_piece * pieces.count_of(["hexproof", "shroud"]);
    let tutor_boost = if w.pieces_needed - pieces.count <= tutors { 1.0 + w.tutor * tutors } else { 1.0 };
    term("combo", w.combo * min(1.0, ratio(pieces.count, w.pieces_needed)) * protection * tutor_boost, pieces);
}

// Storm = min(1, net_mana_generation × draw_rate / threshold)
let rituals = hand.tagged("ritual");
let makers = permanents.tagged(["mana_engine", "cost_reducer"]);
if rituals.any || makers.any {
    let net_mana = max(0.0, rituals.total("ritual", stand_in) - rituals.sum("mana_value", weights.unknown.mana_value)) + makers.count;
    let draw_rate = hand.total("card_draw", stand_in) + permanents.count_of("engine_draw");
    term("storm", w.storm * min(1.0, ratio(net_mana * draw_rate, w.storm_threshold)), rituals + makers);
}

// FormationValue (section 7.8), of those that go off at once
for formation in mine.formation_value {
    if formation.is_burst { term("formations", w.formations * formation.value, formation.cards); }
}
