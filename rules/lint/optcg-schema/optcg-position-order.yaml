id: optcg-position-order
severity: error
summary: The positions of the phases or the combat steps do not go 1, 2, 3 and so on.
on: [file]
for_each: '["phases", "combat_steps"]'
when: |
  let list = replay.json[item];
  let at = list.index_of(|entry, place| entry.position != () && entry.position != place + 1);
  at >= 0
message: ${list[at].id} is number ${at + 1} of ${item}, but its position is ${list[at].position}
at: /${item}/${at}/position
label: expected ${at + 1}
fix:
  edits: list.map(|entry, place| entry.at("/position").replace(place + 1))
docs: |
  The first break in each list is reported. The fix numbers the list as it stands, which is a guess: its order may be what is wrong.
examples:
  match:
    - set: { /phases/1/position: 3 }
      expect: { at: /phases/1/position }
    - set: { /combat_steps/0/position: 2, /combat_steps/1/position: 1 }
      expect: { message: "step_1_declaration is number 1 of combat_steps, but its position is 2", count: 1 }
  no_match:
    - {}
