/*---
title: Inevitability
short: inev
order: 6
summary: Who wins if the game drags on.
# Section 6.6 of the paper.
examples:
  match:
    - name: "A draw engine against a planeswalker that makes tokens: (2.0 - 1.5 - 1.2) / 10"
      board:
        P1: { battlefield: [Archive] }
        P2: { battlefield: [Marshal] }
      expect: { P1: -0.07 }
    - name: "An engine with hexproof, and recursion in hand: (2.0 + 0.5 + 0.3) / 10"
      cards:
        Sage: { type: Creature, power: 1, toughness: 1, text: "Hexproof\nAt the beginning of your upkeep, draw a card." }
        Recall: { type: Sorcery, cost: "{G}", text: Return target card from your graveyard to your hand. }
      board: { P1: { battlefield: [Sage], hand: [Recall] } }
      expect: { P1: 0.28 }
    - name: "An endless loop counts as the largest output: 0.3 × (1 × 10 × 1.5)"
      cards:
        Tithe: { type: Enchantment, text: "Whenever you gain life, target opponent loses that much life." }
        Thirst: { type: Enchantment, text: "Whenever an opponent loses life, you gain that much life." }
      board: { P1: { battlefield: [Tithe, Thirst] } }
      expect: { P1.formations: 4.5 }
---*/
// ESI = w_draw × draw_engines + w_token × token_engines + w_mana × mana_engines + w_pw × pw_engines + w_lock × locks
// Res = 0.5 × protected_engines + 0.3 × recursion_sources
for engine in mine.engines {
    term("draw_engines", w.draw * one_if(engine.has("engine_draw")), engine);
    term("token_engines", w.token * one_if(engine.has("engine_tokens")), engine);
    term("mana_engines", w.mana * one_if(engine.has("mana_engine")), engine);
    term("planeswalkers", w.planeswalker * one_if(engine.has("planeswalker")), engine);
    term("locks", w.lock * one_if(engine.has("lock_piece")), engine);
    term("protected_engines", w.protected_engine * one_if(engine.has(["hexproof", "ward", "shroud"])), engine);
}

let hand = you.hand;
let recursion = (you.battlefield + hand).tagged("recursion");
term("recursion", w.recursion * (recursion.count + hand.unknown * weights.average_card.recursion), recursion);

// FormationValue (section 7.8), of those that work turn after turn
for formation in mine.formation_value {
    if formation.is_engine { term("formations", w.formations * formation.value, formation.cards); }
}
