/*---
title: Tempo
short: tempo
order: 3
summary: Initiative and mana left to use.
# Section 6.3 of the paper.
examples:
  match:
    - name: "1.2 × (2/20 - 1/20) + 0.8 × 0.3 × (2 - 1), over 2"
      board:
        P1: { battlefield: [Bear, 2x Forest] }
        P2: { battlefield: [Island, { card: Island, tapped: true }] }
      expect: { P1: 0.15 }
    - name: "A clock is never under one turn: 1.2 × (1 - 1/20) / 2"
      board: { P1: { battlefield: [Giant] }, P2: { life: 1 } }
      expect: { P1: 0.57 }
---*/
// Init = 1 / ClockOpp - 1 / ClockYou, with the clocks of Life Pressure, capped
const NEARLY_ZERO = 0.000001;
let clock = 1.0 / max(mine.attack.per_turn, NEARLY_ZERO);
term("initiative", w.initiative / max(w.shortest_clock, clock), mine.attack.cards);

// Eff = 0.3 × untapped_mana_sources
let sources = you.battlefield.untapped.tagged("mana_producer").settled;
term("untapped_mana", w.efficiency * w.untapped_source * (sources.count + you.mana.unknown), sources);
