id: optcg-cap-mismatch
severity: error
summary: A zone's cap disagrees with the deck rules.
on: [file]
for_each: replay.json.zones
when: |
  let key = switch item.id {
    "leader_area" => "leader_cards",
    "don_deck" | "cost_area" => "don_deck_count",
    "deck" => "main_deck_count",
  };
  let count = if key != () { replay.json.deck_rules[key] };
  item.cap < count || (item.cap > count && item.id in ["leader_area", "don_deck"]) || (item.cap == 0 && count != 0)
message: >-
  ${item.id} has a cap of ${item.cap}, ${if key == () { "so it can hold nothing" } else { `but ${key} is ${count}` }}
at: item.at("/cap")
related:
  - { at: 'if key != () { replay.at("/deck_rules/" + key) }', label: stated here }
docs: |
  The leader area and the DON!! deck start full, so their caps are the numbers of those cards. The cost area must have room for
  all DON!!, and the deck for all of its cards. No cap is 0; a zone without one has `null`.
examples:
  match:
    - set: { /zones/2/cap: 9 }
      expect: { at: /zones/2/cap, count: 1 }
    - set: { /zones/3/cap: 7 }
      expect: { at: /zones/3/cap, message: "cost_area has a cap of 7, but don_deck_count is 8" }
    - set: { /zones/-: { id: stage_area, visibility: public, cap: 0 } }
      expect: { at: /zones/4/cap, message: "stage_area has a cap of 0, so it can hold nothing" }
  no_match:
    - set: { /zones/1/cap: 60 }
