id: game-summary-mismatch
severity: warning
summary: The stored `game_summary` is not what `meta` and the log add up to.
on: [game_end]
for_each: |
  let summary = replay.json.game_summary;
  // Where the log sides with the summary, the fault is in `meta`, and has its own rule.
  let standing = state.players.filter(|player| !player.out);
  let found = differences(summary, #{
      total_turns: if replay.event_count > 0 { [replay.meta.turns ?? state.turn, state.turn] } else { replay.meta.turns ?? state.turn },
      winner: if standing.len == 1 { [replay.meta.winner, standing[0].id] } else { replay.meta.winner },
      win_condition: replay.meta.win_condition,
  });
  // An excerpt cannot vouch for the totals of the whole game.
  let is_whole = replay.event_count > 0 && !state.doubtful && (replay.meta.turns ?? state.turn) == state.turn;
  if !is_whole { return found; }
  for player in state.players {
      let done = player.this_game;
      let stated = summary.at("/players/" + player.id);
      let drawn = stated.at("/total_cards_drawn").value ?? done.drawn;
      let cast = stated.at("/total_spells_cast").value ?? done.cast;
      let start = stated.at("/starting_life").value;
      let end = stated.at("/ending_life").value;
      // The total may take in no opening hand, the one that was kept, or each that was dealt.
      let dealt = [0, replay.at("/initial_state/zones/" + player.id + ":hand").count ?? 0];
      for hands in 1..=replay.count("MULLIGAN") + 1 { dealt += hands * replay.game.hand_size; }
      found += differences(stated, #{
          total_cards_drawn: if replay.count("DRAW") > 0 { dealt.map(|cards| done.drawn + cards) },
          card_draw_rate: [ratio(drawn, player.turns), ratio(drawn, state.turn), ratio(done.drawn, player.turns), ratio(done.drawn, state.turn)],
          total_spells_cast: done.cast,
          spell_velocity: [ratio(cast, player.turns), ratio(cast, state.turn), ratio(done.cast, player.turns), ratio(done.cast, state.turn)],
          total_abilities_activated: done.activated,
          total_lands_played: done.lands,
          total_damage_received: done.damage_taken,
          starting_life: replay.at("/initial_state/players/" + player.id + "/life").value,
          ending_life: player.life,
          life_delta: if start != () && end != () { [end - start, (player.life ?? end) - start] },
      });
  }
  found
message: by the rest of the file ${item.name} is ${item.expected}, but the summary says ${item.stated}
at: item.spot
label: expected ${item.expected}
fix:
  edits: item.spot.replace(item.expected)
docs: |
  A rate may divide by the player's own turns or by all turns, and cards drawn may take in the opening hand and
  those before it. Totals are compared only when the log covers as many turns as `meta` states.
examples:
  match:
    - events: [{ LIFE: { player: P2, delta: -3, new_total: 17 } }]
      set: { /game_summary: { total_turns: 1, players: { P1: {}, P2: { ending_life: 12 } } } }
      expect: { at: /game_summary/players/P2/ending_life }
  no_match:
    - events: [{ DRAW: { player: P1 } }, { t: T2.MP1, a: P2, PASS_PRIORITY: {} }]
      set: { /game_summary: { total_turns: 2, players: { P1: { card_draw_rate: 0.5 }, P2: {} } } }
    - board: { P1: { hand: { c1: Bear, c2: Bear } } }
      events: [{ DRAW: { player: P1 } }]
      set: { /game_summary: { players: { P1: { total_cards_drawn: 3 }, P2: {} } } }
