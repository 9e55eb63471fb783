title: Board score
short: board
summary: The board presence of section 16 at the turn's end, from power, toughness, loyalty and game enders.
per: turn
appears: rows
order: 50
weights: { power: 1.0, toughness: 0.3, loyalty: 0.8, game_ender: 5.0, unknown_size: 2.0 }
value: |
  let field = you.battlefield;
  let creatures = field.tagged("creature");
  let enders = field.tagged("game_ender");
  enders += field.owner_tagged("win-condition") - enders;
  let score = w.power * creatures.sum("power", w.unknown_size) + w.toughness * creatures.sum("toughness", w.unknown_size)
      + w.loyalty * field.tagged("planeswalker").sum("loyalty", 0) + w.game_ender * enders.count;
  if field.unknown > 0 { lacks("card facts"); }
  // Rounded, so that a sum which is exactly a threshold on paper reaches it.
  const SIX_PLACES = 1e6;
  if score > 0.0 || field.unknown == 0 { (score * SIX_PLACES).round() / SIX_PLACES }
examples:
  match:
    - name: 7 power + 0.3 × 6 toughness + 0.8 × 4 loyalty + 5 for a game ender
      cards: { Doom Clock: { type: Artifact, cost: "{9}", text: "At the beginning of your upkeep, you win the game." } }
      board: { P1: { battlefield: [Bear, Giant, Marshal, Doom Clock, Forest] }, P2: { battlefield: [Riddle] } }
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect: { P1.T1: 17, P2.T1: null, P2.lacks: [card facts] }
