/*---
title: Risk and information
short: risk
order: 8
summary: What each side knows, less your own exposure.
# Section 6.8 of the paper.
examples:
  match:
    - name: "P1 is wide, has one engine and is within burn range: -2.1 / 4. None of it is P2's gain"
      board:
        P1: { life: 4, battlefield: [4x Bear, Archive], hand: [Forest] }
        P2: { hand: [Spark] }
      expect: { P1: -0.525, P2: 0 }
    - name: "P1 saw a card go back to P2's hand, but is behind on cards with no engine: (1 - 0.4) / 4"
      board: { P2: { battlefield: { c1: Bear } } }
      events: [{ MOVE: { obj: c1, from: battlefield, to: "P2:hand" } }]
      expect: { P1: 0.15, P2: -0.25 }
---*/
// Info = known_opp - known_you
let known = opp.hand.seen_by(you);
term("known_cards", w.known_card * known.count, known);

// Exposure is one's own alone, so these terms are one-sided.
let hand = you.hand;
let permanents = you.battlefield;
let creatures = permanents.tagged("creature");
let engines = mine.engines;

if creatures.count >= w.wide_board && hand.count_of("counterspell") + (hand + permanents).count_of("protection") == 0 {
    own_term("wide_unprotected", -w.wide_unprotected, creatures);
}

if engines.count == 1 && engines.count_of(["hexproof", "ward", "shroud", "indestructible"]) == 0 {
    own_term("single_engine", -w.single_engine, engines);
}

let reach = theirs.reach;
if reach.damage > 0.0 && (you.life ?? weights.unknown.life) <= reach.damage + w.life_margin {
    own_term("low_life_vs_reach", -w.low_life_vs_reach, reach.cards);
}

if hand.count <= w.topdeck_hand && hand.count < opp.hand.count && engines.count_of("engine_draw") == 0 {
    own_term("topdeck_mode", -w.topdeck_mode);
}
