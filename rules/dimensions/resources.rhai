/*---
title: Resources
short: res
order: 1
summary: Mana production and fixing.
# Section 6.1 of the paper.
examples:
  match:
    - name: "P1 has 3 + 0.9 + 0.8 and both colours; P2 has 2 and one of two: (2.7 + 0.8 × 0.5) / 6"
      board:
        P1: { battlefield: [2x Forest, Mountain, Mana Stone, Druid] }
        P2: { battlefield: [2x Island] }
      expect: { P1: 0.517, P2: -0.517 }
    - name: Tapped lands still count, but give no colours; a dork that just came is not active
      board:
        P2: { battlefield: [{ card: Forest, tapped: true }], hand: { c1: Druid } }
      events: [{ MOVE: { obj: c1, from: "P2:hand", to: battlefield } }]
      expect: { P2: 0.167 }
---*/
let permanents = you.battlefield;
let lands = permanents.tagged("land");
let producers = permanents.tagged("mana_producer").without("land");
let rocks = producers.without("creature");
let dorks_active = producers.tagged("creature").settled;

// MPP = lands + 0.9 × rocks + 0.8 × dorks_active
term("lands", w.production * w.land * lands.count, lands);
term("rocks", w.production * w.rock * rocks.count, rocks);
term("dorks", w.production * w.dork * dorks_active.count, dorks_active);

// Fix = min(1, colors_accessible / colors_needed_est)
let colors_needed = you.deck_colors?.len ?? w.colors_needed;
let fix = if colors_needed > 0 { min(1.0, ratio(you.mana.colors.len, colors_needed)) } else { 1.0 };
term("fixing", w.fixing * fix);
