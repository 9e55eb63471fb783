/*---
title: Life pressure
short: life
order: 5
summary: How fast each side's clock runs.
# Section 6.5 of the paper.
examples:
  match:
    - name: "2 × 1.2 flying + 5 × 1.1 trample - min(2, 7) × 0.5 = 6.9 against 10 life; a bear into both blockers deals 1"
      board:
        P1: { battlefield: [Hawk, Giant] }
        P2: { life: 10, battlefield: [Bear] }
      expect: { P1: 0.64 }
    - name: "Reach takes the flyer's bonus, and a wall does not attack: (2 - 1 + 3 burn) / 8 - 1 / 20"
      board:
        P1: { battlefield: [Hawk, Rampart], hand: [Spark] }
        P2: { life: 8, battlefield: [Spider] }
      expect: { P1: 0.45 }
    - name: A pacified giant runs no clock
      cards: { Chains: { type: Enchantment — Aura, text: "Enchant creature\nEnchanted creature can't attack or block." } }
      board:
        P1: { battlefield: { c1: Giant } }
        P2: { life: 5, battlefield: [{ card: Chains, attached_to: c1 }] }
      expect: { P1.combat: 0 }
    - name: A finished game
      board: { P2: { life: 0 } }
      expect: { P1: 1, P2: -1 }
---*/
// LP = 1 / ClockOpp - 1 / ClockYou, where Clock = life / max(1, DNT + Reach2).
// features/attack.rhai works out DNT, and features/reach.rhai Reach2.
let attack = mine.attack;
let reach = mine.reach;

// The clock is shared out among its sources of damage. The floor only keeps the division finite.
const NEARLY_ZERO = 0.000001;
let damage = max(w.least_damage, attack.damage + reach.damage);
let per_damage = attack.per_turn / max(damage, NEARLY_ZERO);

term("combat", per_damage * attack.damage, attack.cards);
term("reach", per_damage * reach.damage, reach.cards);
term("least_damage", per_damage * max(0.0, w.least_damage - attack.damage - reach.damage));
