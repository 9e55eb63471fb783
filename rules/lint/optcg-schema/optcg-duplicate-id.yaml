id: optcg-duplicate-id
severity: error
summary: Two zones, phases, combat steps or win conditions have one id.
on: [file]
for_each: |
  let repeats = [];
  for list in ["zones", "phases", "combat_steps", "win_conditions"] {
    let seen = #{};
    for entry in replay.at(`/${list}`).children {
      let id = entry.at("/id");
      if id.exists && id.value in seen { repeats.push([id, seen[id.value]]); } else if id.exists { seen[id.value] = id; }
    }
  }
  repeats
message: the id "${item[0].value}" is used twice
at: item[0]
related:
  - { at: 'item[1]', label: first used here }
docs: |
  Ids must be unique within their list.
examples:
  match:
    - set: { /zones/3/id: deck }
      expect: { at: /zones/3/id }
  no_match:
    - set: { /phases/1/id: deck }
