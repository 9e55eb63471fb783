/*---
title: Board
short: board
order: 3
summary: Characters and stages in play.
examples:
  match:
    - name: "(1.5 + 1 × 0.6 - (1.5 + 2 × 0.6)) / 12"
      expect: { P1: -0.05 }
    - name: "A rested character can be attacked: (2.1 + 1 - 2.7 × 0.9) / 12"
      events:
        - card_played: { card_instance_id: map, cost_paid: 1, into_zone: stage_area }
        - card_state_changed: { player_id: P2, card_instance_id: guard, new_orientation: rested }
      expect: { P1: 0.056 }
---*/
for card in zone_of(you, "character_area") {
    let cost = card.zone_at.at("/cost_paid").value ?? 0;
    term("characters", (w.character + w.cost * cost) * if card.tapped { w.rested } else { 1.0 });
}
term("stage", w.stage * zone_of(you, "stage_area").count);
