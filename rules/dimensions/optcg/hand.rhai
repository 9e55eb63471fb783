/*---
title: Hand
short: hand
order: 4
summary: Cards in hand, which are both plays and counters.
examples:
  match:
    - name: "(6 - 5) / 6"
      events: [{ card_drawn: { card_instance_id: x } }]
      expect: { P1: 0.167 }
---*/
term("cards", w.card * you.hand.count);
