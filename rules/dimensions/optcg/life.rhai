/*---
title: Life
short: life
order: 1
summary: Life cards left.
examples:
  match:
    - name: "(5 - 3) / 5"
      set: { /events/5/count: 3 }
      expect: { P1: 0.4, P2: -0.4 }
    - name: "(2 - (0 - 1)) / 5"
      set: { /events/4/count: 2, /events/5/count: 0 }
      expect: { P1: 0.6 }
---*/
term("cards", w.card * (you.life ?? 0));
term("exposed", w.exposed * one_if(you.life == 0));
