/*---
title: Flexibility
short: flex
order: 7
summary: How many good lines there are.
# Section 6.7 of the paper.
examples:
  match:
    - name: "With the land in hand, the bear and the burn are playable, and the burn is an instant: (2 + 0.6) / 6"
      board: { P1: { battlefield: [Mountain], hand: [Forest, Bear, Spark, Giant] } }
      expect: { P1: 0.433 }
    - name: "Two hidden cards count as average ones: 2 × (0.45 + 0.6 × 0.12 + 0.3 × 0.03) / 6"
      board: { P2: { hand: 2 } }
      expect: { P2: 0.177 }
---*/
// OC = playable + 0.6 × instant + 0.3 × modal + 0.4 × selection_sources
let hand = you.hand;
let unseen = hand.unknown;

let playable = mine.next_mana.playable;
term("playable", w.playable * (playable.count + unseen * weights.average_card.playable), playable);

let instants = hand.tagged("instant_speed").tagged(["removal", "counterspell", "combat_trick", "protection", "fog"]);
term("instants", w.instant * (instants.count + unseen * weights.average_card.instant), instants);

let modal = hand.tagged("modal");
term("modal", w.modal * (modal.count + unseen * weights.average_card.modal), modal);

let selection = you.battlefield.tagged("selection");
term("selection", w.selection * selection.count, selection);
