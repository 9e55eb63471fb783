id: optcg-count-mismatch
severity: error
summary: A count is not the length of its list.
on: [file]
for_each: '["zone", "phase", "combat_step"]'
when: |
  let stated = replay.at(`/${item}_count`);
  let list = replay.at(`/${item}s`);
  known_to_differ(stated.value, list.count)
message: ${item}_count says ${stated.value}, but ${item}s has ${list.count}
at: stated
related:
  - { at: list.key, label: the list }
fix:
  edits: stated.replace(list.count)
docs: |
  `zone_count`, `phase_count` and `combat_step_count` restate the lengths of their lists. The fix is a guess, since an item may
  have been lost.
examples:
  match:
    - set: { /zone_count: 5 }
      expect: { at: /zone_count, fixed: '"zone_count": 4' }
    - remove: [/combat_steps/1]
      expect: { at: /combat_step_count }
  no_match:
    - {}
