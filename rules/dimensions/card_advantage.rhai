/*---
title: Card advantage
short: cards
order: 4
summary: Cards in hand, and repeatable access to more.
# Section 6.4 of the paper.
examples:
  match:
    - name: "Two cards and a draw engine against five hidden cards: (2 + 0.8 × 3 - 5) / 8"
      board:
        P1: { hand: [Bear, Forest], battlefield: [Archive] }
        P2: { hand: 5 }
      expect: { P1: -0.075 }
    - name: "A card with flashback in the graveyard: 0.5 × 0.5 / 8"
      cards: { Echo: { type: Sorcery, cost: "{U}", text: "Draw a card.\nFlashback {2}{U}" } }
      board: { P1: { graveyard: [Echo, Bear] } }
      expect: { P1: 0.031 }
---*/
let hand = you.hand;
term("hand", w.hand * hand.count, hand);

// Eng = 3.0 × engine_draw + 2.0 × tutor_engine
let permanents = you.battlefield;
let draw_engines = permanents.tagged("engine_draw");
let tutor_engines = permanents.tagged("tutor_engine");
term("draw_engines", w.engines * w.engine_draw * draw_engines.count, draw_engines);
term("tutor_engines", w.engines * w.tutor_engine * tutor_engines.count, tutor_engines);

// Recast = 0.5 × recastable
let recastable = you.graveyard.tagged("recastable");
term("recastable", w.recast * w.recastable * recastable.count, recastable);
