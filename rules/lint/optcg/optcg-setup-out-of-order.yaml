id: optcg-setup-out-of-order
severity: error
summary: A step of setting up comes twice, or after play has begun.
on: [match_created, deck_declared, match_started, mulligan_chosen, life_placed]
when: |
  const LONGEST_SETUP = 200;
  let earlier = [];
  for at in 0..min(event.position, LONGEST_SETUP) { earlier.push(state.event_at(at)); }
  let twin = earlier.find(|other| other.type == event.type && other.data.get("player_id") == event.data.get("player_id"));
  let is_late = state.turn > 0 || (event.type == "deck_declared" && earlier.some(|other| other.type == "match_started"));
  is_late || (twin != () && event.type != "deck_declared")
message: ${event.type} comes ${if is_late { "after the match has begun" } else { "a second time" }}
at: /kind
related:
  - { at: twin, label: the first }
docs: |
  Each player has one mulligan and places life once, before the first turn. A deck may be declared again until
  `match_started`.
examples:
  match:
    - events: [{ mulligan_chosen: { mulligan: true } }]
      expect: { message: after the match }
    - set:
        /events/4: { kind: mulligan_chosen, match_id: m, player_id: P1, mulligan: true }
        /events/5: { kind: mulligan_chosen, match_id: m, player_id: P1, mulligan: false }
      expect: { at: /events/5/kind, message: second time }
  no_match:
    - {}
