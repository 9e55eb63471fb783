id: commander-in-starting-hand
severity: warning
summary: A scenario puts a commander in the hand or library as well as the command zone.
on: [file]
for_each: |
  let found = [];
  for player in replay.at("/scenario/players").children {
      let commanders = player.at("/commanders").value ?? [];
      let dealt = player.at("/starting_hand").children + player.at("/first_draws").children;
      found += dealt.filter(|card| type_of(card.value) == "string" && commanders.contains(card.value));
  }
  found
message: ${item.value} is a commander, and is in `${item.parent.name}` too
related:
  - { at: 'item.parent.parent.at("/commanders")', label: it starts in the command zone }
help: take it out of `${item.parent.name}`
fix:
  edits: item.remove()
docs: |
  A deck has one copy of its commander, and that starts in the command zone. An engine would skip the second, and deal a
  hand that is one card short.
examples:
  match:
    - set: { /scenario/players/P1: { commanders: [Marshal], starting_hand: [Plains, Marshal] } }
      expect: { at: /scenario/players/P1/starting_hand/1 }
  no_match:
    - set: { /scenario/players/P1: { commanders: [Marshal], starting_hand: [Plains, Hawk] } }
