id: marker-mismatch
severity: warning
summary: A learning marker's time or snapshot is not that of its event.
on: [marker]
for_each: |
  let found = differences(marker.at("/snapshot"), #{ turn: state.turn, active_player: state.active?.id });
  if marker.t != () && event.t != () && marker.t.split(":")[0] != event.t.split(":")[0] {
      found.push(#{ spot: marker.at("/t"), name: "the time", stated: marker.t, expected: event.t });
  }
  // The snapshot may be from just before the event or just after, so what the event itself changes is left alone.
  for player in state.players {
      if state.doubtful { break; }
      let moves = event.to != () || event.type in ["CAST", "PLAY_LAND"];
      let expected = #{};
      expected["life_totals/" + player.id] = if event.type != "LIFE" { player.life };
      expected["cards_in_hand/" + player.id] = if !moves && state.stated(player.id + ":hand") { player.hand.count };
      expected["battlefield_count/" + player.id] = if !moves && state.stated("battlefield") { player.battlefield.count };
      found += differences(marker.at("/snapshot"), expected);
  }
  found
message: at event ${event.i} ${item.name} is ${item.expected}, but this marker says ${item.stated}
at: item.spot
label: expected ${item.expected}
fix:
  edits: item.spot.replace(item.expected)
docs: |
  Compares the marker's `t`, and its snapshot's turn, active player, life totals, hand sizes and permanent counts.
examples:
  match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /learning_markers: [{ marker_id: lm-1, event_index: 0, snapshot: { life_totals: { P1: 18 } } }] }
      expect: { at: /learning_markers/0/snapshot/life_totals/P1 }
  no_match:
    - events: [{ a: P1, PASS_PRIORITY: {} }]
      set: { /learning_markers: [{ marker_id: lm-1, event_index: 0, t: "T1.MP1:1", snapshot: { turn: 1, life_totals: { P1: 20 } } }] }
