/*---
title: Acreage
weights: { cap: 10, land: 2 }
examples:
  - { board: { P1: { battlefield: [2x Forest] } }, expect: { P1: 0.4 } }
---*/
term("lands", w.land * mine.land_count);
