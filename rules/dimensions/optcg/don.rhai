/*---
title: DON!!
short: don
order: 2
summary: DON!! in play, and those still active.
examples:
  match:
    - name: "(3 + 3 × 0.1 - 2) / 4"
      expect: { P1: 0.325 }
---*/
term("in_play", w.in_play * zone_of(you, "cost_area").count);
term("active", w.active * you.counters("don_active"));
