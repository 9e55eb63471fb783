id: empty-objects
severity: warning
summary: The opening position lists cards, but describes none of them.
on: [file]
when: |
  let objects = replay.at("/initial_state/objects");
  if !objects.exists { return false; }
  // A dialect may fill the objects in from elsewhere, so there the text decides: with no quote in it, it has no key.
  let is_empty = objects.count == 0 || (replay.dialect != () && "\"" !in objects.text);
  is_empty && replay.at("/initial_state/zones").children.some(|zone| zone.at("/0").exists || zone.at("/cards/0").exists)
message: the zones list cards, but `objects` is empty
at: replay.at("/initial_state/objects")
help: give each listed id an entry with its `card_ref`, owner and zone
docs: |
  Only `objects` ties an id to its card and its owner. Without it a card is unknown until an event names it, so hands cannot
  be evaluated.
examples:
  match:
    - set: { "/initial_state/zones/P1:hand": [c1, c2] }
      expect: { at: /initial_state/objects }
  no_match:
    - board: { P1: { hand: { c1: Bear } } }
    - board: { P1: { hand: 7 } }
