/*---
title: Synergy, plan and reach
short: syn
order: 9
summary: How well the cards fit together, and whether they can close the game.
# Section 6.9 of the paper.
examples:
  match:
    - name: "Two enablers for one payoff: 0.9 × (0.8 × 1 + 0.2 × 1). Burn for 3 of 6 life: 2 × 0.5"
      cards:
        Healer: { type: Creature, cost: "{W}", power: 1, toughness: 1, text: "Whenever another creature enters, you gain 1 life." }
        Pupil: { type: Creature, cost: "{W}", power: 1, toughness: 1, text: "Whenever you gain life, draw a card." }
      board:
        P1: { battlefield: [2x Healer, Pupil], hand: [Spark] }
        P2: { life: 6 }
      expect: { P1.matches: 0.72, P1.redundancy: 0.18, P1.reach: 1.0 }
    - name: "An empty board has only its least pressure, so it is nearest to aggro: 1.1 × 1 / √1.25"
      expect: { P1.alignment: 0.984, P1: 0 }
    - name: "Three sacrifices for 3 damage, once: 0.2 × (1 × 3 × 0.5)"
      cards:
        Altar: { type: Artifact, text: "Sacrifice a creature: Scry 1." }
        Mourner: { type: Enchantment, text: "Whenever a creature you control dies, each opponent loses 1 life." }
      board: { P1: { battlefield: [Altar, Mourner, 3x Soldier] } }
      expect: { P1.formations: 0.3 }
---*/
// Sy = 0.8 × match_count(enablers, payoffs) + 0.2 × redundant_enablers, theme by theme
let cards = you.battlefield + you.hand;
let payoffs = cards.tagged("payoff");
if payoffs.any {
    let themes = [
        "sacrifice", "lifegain", "tokens", "counters", "spells",
        "graveyard", "artifacts", "enchantments", "landfall", "discard",
    ];
    for theme in themes {
        let paying = payoffs.tagged(theme + "_payoff");
        if !paying.any { continue; }
        let enabling = cards.tagged(theme + "_enabler");
        let matched = min(enabling.count, paying.count);
        term("matches", w.synergy * w.match_pair * matched, paying + enabling);
        term("redundancy", w.synergy * w.redundant * (enabling.count - matched), enabling);
    }
}

// FormationValue (section 7.8)
for formation in mine.formation_value { term("formations", w.formations * formation.value, formation.cards); }

// Align = cosine_similarity(state_features, archetype_profile), for the nearest archetype
let features = [
    clamp(mine.life_pressure / weights.life_pressure.cap, 0, 1),
    clamp(mine.board_presence / weights.board_presence.cap, 0, 1),
    clamp(mine.card_advantage / weights.card_advantage.cap, 0, 1),
    clamp(mine.inevitability / weights.inevitability.cap, 0, 1),
    clamp(mine.flexibility / weights.flexibility.cap, 0, 1),
    clamp(ratio(cards.count_of("combo_piece"), w.many_pieces), 0, 1),
    clamp(ratio(cards.count_of(["protection", "counterspell"]), w.many_pieces), 0, 1),
];
// Written out, since a weight that is named in full costs no lookup.
let aggro = cosine(features, [
    w.aggro.pressure, w.aggro.board, w.aggro.cards, w.aggro.inevitability,
    w.aggro.flexibility, w.aggro.combo, w.aggro.protection,
]);
let control = cosine(features, [
    w.control.pressure, w.control.board, w.control.cards, w.control.inevitability,
    w.control.flexibility, w.control.combo, w.control.protection,
]);
let combo = cosine(features, [
    w.combo.pressure, w.combo.board, w.combo.cards, w.combo.inevitability,
    w.combo.flexibility, w.combo.combo, w.combo.protection,
]);
term("alignment", w.alignment * max(0.0, max(aggro, max(control, combo))));

// Reach = min(1, Reach2 / max(1, opp_life))
let reach = min(1.0, mine.reach.damage / max(1.0, opp.life ?? weights.unknown.life));
term("reach", w.reach * w.reach_scale * reach, mine.reach.cards);
