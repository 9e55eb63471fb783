id: turn-summary-mismatch
severity: warning
summary: A stored `per_turn_summary` entry is not what the log adds up to.
on: [turn_end]
for_each: |
  let summaries = replay.at("/per_turn_summary");
  if !summaries.exists { return; }
  let summary = summaries.children.find(|each| each.at("/turn").value == state.turn);
  let found = differences(summary, #{ active_player: state.active?.id });
  for player in state.players {
      if player.lost || state.doubtful { continue; }
      let done = player.this_turn;
      let permanents = player.battlefield;
      let is_read = permanents.unknown == 0 && state.stated("battlefield");
      // A land may be a creature for now, and a creature something else.
      let types_are_sure = is_read && !could_allow(state, ["animates", "changes_identity"]);
      found += differences(summary.at("/players/" + player.id), #{
          lands_played: done.lands,
          land_drop_rating: if player.is_active { ["bad", "good", "super"][min(done.lands, 2)] },
          cards_drawn: if replay.count("DRAW") > 0 { done.drawn },
          spells_cast: done.cast,
          abilities_activated: done.activated,
          life: player.life,
          damage_taken: done.damage_taken,
          cards_in_hand: if state.stated(player.id + ":hand") { player.hand.count },
          land_count: if types_are_sure { permanents.count_of("land") },
          creatures_on_battlefield: if types_are_sure { permanents.count_of("creature") },
          permanents_on_battlefield: if is_read { permanents.count },
      });
  }
  found
message: by the log ${item.name} is ${item.expected} in turn ${state.turn}, but the summary says ${item.stated}
at: item.spot
label: expected ${item.expected}
fix:
  edits: item.spot.replace(item.expected)
docs: |
  Each entry is compared with the state at the end of its turn. Available mana and damage dealt are not compared, since
  producers count them in different ways.
examples:
  match:
    - events: [{ LIFE: { player: P2, delta: -3, new_total: 17 } }]
      set: { /per_turn_summary: [{ turn: 1, active_player: P1, players: { P2: { life: 20 } } }] }
      expect: { at: /per_turn_summary/0/players/P2/life }
  no_match:
    - events: [{ LIFE: { player: P2, delta: -3, new_total: 17 } }]
      set: { /per_turn_summary: [{ turn: 1, active_player: P1, players: { P2: { life: 17, spells_cast: 0 } } }] }
