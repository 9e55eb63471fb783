/*---
title: Board presence
short: board
order: 2
summary: The strength of the battlefield.
# Section 6.2 of the paper.
examples:
  match:
    - name: "A 2/1 flyer is 3.6, and a tapped 5/4 trampler 8.6 × 0.9: (3.6 - 7.74) / 12"
      board:
        P1: { battlefield: [Hawk, Forest] }
        P2: { battlefield: [{ card: Giant, tapped: true }] }
      expect: { P1: -0.345 }
    - name: "A summoning sick 2/2 with a counter: (3 + 2.4) × 0.85 / 12"
      board: { P1: { hand: { c1: Bear } } }
      events:
        - MOVE: { obj: c1, from: "P1:hand", to: battlefield }
        - COUNTERS: { obj: c1, counter_type: +1/+1, delta: 1, new_total: 1 }
      expect: { P1: 0.3825 }
    - name: "Loyalty 4 × 1.2 + 1.5 as an engine, against a draw engine, an anthem and a rock: (6.3 - 5.2) / 12"
      board:
        P1: { battlefield: [Marshal] }
        P2: { battlefield: [Archive, Banner, Mana Stone] }
      expect: { P1: 0.092 }
---*/
let permanents = you.battlefield;
let creatures = permanents.tagged("creature");
let skilled = creatures.tagged(["flying", "trample", "first_strike", "double_strike", "deathtouch", "lifelink", "hexproof", "ward", "shroud"]);

// V_creature = (P + 0.8 × T + kw) × mult
for creature in creatures {
    let mult = 1.0;
    if creature.summoning_sick { mult *= w.summoning_sick; }
    if creature.tapped { mult *= w.tapped; }

    let power = max(0.0, creature.power ?? weights.unknown.power);
    let toughness = max(0.0, creature.toughness ?? weights.unknown.toughness);
    term("creatures", mult * (w.power * power + w.toughness * toughness), creature);

    if !(creature in skilled) { continue; }
    let kw = 0.0;
    if creature.has("flying") { kw += w.flying; }
    if creature.has("trample") { kw += w.trample; }
    if creature.has(["first_strike", "double_strike"]) { kw += w.first_strike; }
    if creature.has("deathtouch") { kw += w.deathtouch; }
    if creature.has("lifelink") { kw += w.lifelink; }
    if creature.has(["hexproof", "ward", "shroud"]) { kw += w.hexproof_or_ward; }
    term("keywords", mult * kw, creature);
}

let others = permanents.without("creature");

// V_pw = 1.2 × loyalty + 1.5 × is_engine + 1.5 × is_lock
for walker in others.tagged("planeswalker") {
    let value = w.loyalty * (walker.loyalty ?? weights.unknown.loyalty)
        + w.planeswalker_engine * one_if(walker.has(["engine_draw", "engine_tokens"]))
        + w.planeswalker_lock * one_if(walker.has("lock_piece"));
    term("planeswalkers", value, walker);
}

// Lands are counted in Resources, and here only as engines or locks.
for card in others.without("planeswalker").tagged(["engine_draw", "engine_tokens", "lock_piece"]) {
    term("engines", w.engine_draw * one_if(card.has("engine_draw")) + w.engine_tokens * one_if(card.has("engine_tokens")), card);
    term("locks", w.lock_piece * one_if(card.has("lock_piece")), card);
}
for card in others.without(["planeswalker", "land"]).tagged(["anthem", "mana_producer", "fixer", "ramp"]) {
    term("anthems", w.anthem * one_if(card.has("anthem")), card);
    term("utility", w.utility * one_if(card.has(["mana_producer", "fixer", "ramp"])), card);
}

term("unknown", weights.unknown.permanent * permanents.unknown);
