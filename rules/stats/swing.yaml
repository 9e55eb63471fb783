title: Swing
summary: How far life totals moved in the turn, and where the lead on the board stood after it.
per: turn
appears: hidden
uses: [board_score]
value: |
  let life = 0;
  for player in state.players {
      let was = turn.before.state.player(player.id).life;
      if was != () && player.life != () { life += abs(player.life - was); }
  }
  let rivals = 0.0;
  for rival in theirs { rivals += (rival.board_score ?? 0.0) / theirs.len(); }
  #{ life: life, lead: (mine.board_score ?? 0.0) - rivals, from_empty: !turn.before.state.battlefield.any }
