id: optcg-missing-setup
severity: error
summary: The first turn begins in a match that was not set up.
on: [phase_began]
for_each: |
  const LONGEST_SETUP = 200;
  let setup = [];
  if state.turn == 1 && event.opens_turn {
    for at in 0..min(event.position, LONGEST_SETUP) { setup.push(state.event_at(at)); }
    let wanted = [["match_created"], ["match_started"]] + replay.players.map(|id| ["deck_declared", id]);
    if setup.all(|other| other.readable) { wanted }
  }
when: '!setup.some(|other| other.type == item[0] && (item.len == 1 || other.player == item[1]))'
message: the first turn begins, but there has been no ${item[0]}${if item.len > 1 { " for " + item[1] } else { "" }}
docs: |
  A log opens with `match_created`, a `deck_declared` for each player, and `match_started`. Without the last, the sizes of
  all zones are unknown, and the rules that need them stay silent.
examples:
  match:
    - remove: [/events/3]
      expect: { message: match_started, count: 1 }
    - remove: [/events/2]
      expect: { message: deck_declared for P2 }
  no_match:
    - {}
