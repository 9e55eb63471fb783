title: Out of reach
short: needs
summary: Each spell at hand that the turn's mana does not pay for, with the mana that is missing.
per: turn
appears: note
order: 32
uses: [turn_mana, options, castable]
weights: { shown: 1 }
when: turn.own
value: |
  let missing = #{};
  for card in mine.options - (mine.castable ?? turn.cast) - turn.cast {
      let lack = mine.turn_mana.missing(card);
      if lack != () { missing[card.name] = lack; }
  }
  if missing.len() > 0 || turn.main.hand.unpriced == 0 { missing }
show: |
  // The card has room for this only when it explains an idle turn.
  if turn.cast.any || (mine.castable?.any ?? true) { return ""; }
  let cards = mine.options.filter(|card| card.name in value).list;
  cards.sort(|one, other| one.mana_value - other.mana_value);
  first_few(cards.map(|card| `${value[card.name]} for ${card.name}`), w.shown)
examples:
  match:
    - board: { P1: { battlefield: [2x Forest], hand: [Giant, 2x Hawk, Study] } }
      events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }]
      expect:
        P1.T1: { Giant: "{2}{R}", Hawk: "{W}", Study: "{U}" }
        P1.T1.text: "{W} for Hawk (+2)"
