title: Cards that sit in hand
summary: For each spell, the own turns that ended with it in hand, the chances to cast it, and how often it was cast.
per: game
appears: rows
order: 171
uses: [castable, card_turn]
value: |
  let cards = #{};
  let is_whole = true;
  for turn in turns {
      if turn.castable == () { is_whole = false; }
      if turn.card_turn == () { continue; }

      // How often each card was cast in this turn, of those that were or could have been.
      let casts = #{};
      for name in turn.castable ?? [] { casts[name] = 0; }
      for name in turn.card_turn.cast { casts[name] = (casts.get(name) ?? 0) + 1; }
      let kept = turn.card_turn.kept;
      kept.sort();
      kept.dedup();

      for name in casts.keys() + kept {
          if name !in cards { cards[name] = #{ turns_held: 0, chances: 0, casts: 0 }; }
      }
      for name in casts.keys() {
          cards[name].casts += casts[name];
          // A turn is one chance however many copies wait, and each cast proves a chance, whatever paid for it.
          cards[name].chances += max(1, casts[name]);
      }
      for name in kept { cards[name].turns_held += 1; }
  }
  if is_whole || cards.len() > 0 { cards }
totals: { rank_by: turns_held, most: 5 }
examples:
  match:
    - name: Two bears wait a turn and one is cast; the giant never could be
      board: { P1: { battlefield: [2x Forest], hand: [2x Bear, Giant] }, P2: { hand: 3 } }
      events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
        - { t: T3.MP1, a: P1, CAST: { card: c103 } }
      expect:
        P1: { Bear: { turns_held: 2, chances: 2, casts: 1 }, Giant: { turns_held: 2, chances: 0, casts: 0 } }
        P2: null
