/*---
title: Board presence
short: board
order: 2
summary: The strength of the battlefield.
# Section 6.2 of the paper.
weights:
  # A creature that leaves after its first attack, as with decayed. The paper has no such factor.
  attacks_once: 1.0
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
    - name: "A 0/0 that counts two creatures, under an anthem, is a 3/3, and so is the bear: 2 × (3 + 2.4)"
      cards:
        Flock: { type: Creature, cost: "{3}{G}", power: 0, toughness: 0, text: Flock gets +1/+1 for each creature you control. }
      board: { P1: { battlefield: [Flock, Bear, Banner] } }
      expect: { P1.creatures: 10.8 }
    - name: "A god without devotion is no creature: only the bear's 2 + 1.6"
      cards:
        Idol:
          type: Enchantment Creature — God
          cost: "{3}{R}"
          power: 6
          toughness: 5
          text: As long as your devotion to red is less than five, Idol isn't a creature.
      board: { P1: { battlefield: [Idol, Bear] } }
      expect: { P1.creatures: 3.6 }
    - name: "A warped 4/6 is leaving at the end step: only the bear's 2 + 1.6"
      cards: { Comet: { type: Creature, cost: "{3}{U}{U}", power: 4, toughness: 6, text: "Warp {1}{U}" } }
      board: { P1: { battlefield: { c1: Island, c2: Island, c3: Bear }, hand: { c4: Comet } } }
      events:
        - TAP: { obj: c1, tapped: true }
        - TAP: { obj: c2, tapped: true }
        - { a: P1, CAST: { card: c4, cost: { mana: ["1", U] } } }
        - MOVE: { obj: c4, from: stack, to: battlefield }
      expect: { P1.creatures: 3.6 }
    - name: "Loyalty 4 × 1.2 + 1.5 as an engine, against a draw engine, an anthem and a rock: (6.3 - 5.2) / 12"
      board:
        P1: { battlefield: [Marshal] }
        P2: { battlefield: [Archive, Banner, Mana Stone] }
      expect: { P1: 0.092 }
---*/
let permanents = you.battlefield;
// One that leaves by the end of the turn, as after warp or dash, adds nothing to the board.
let creatures = permanents.tagged("creature");
creatures -= creatures.marked("temporary");
let single_use = creatures.marked("attacks_once");
let skilled = creatures.tagged(["flying", "trample", "first_strike", "double_strike", "deathtouch", "lifelink", "hexproof", "ward", "shroud"]);

// V_creature = (P + 0.8 × T + kw) × mult
for creature in creatures {
    let mult = 1.0;
    if creature.summoning_sick { mult *= w.summoning_sick; }
    if creature.tapped { mult *= w.tapped; }
    if creature in single_use { mult *= w.attacks_once; }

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
