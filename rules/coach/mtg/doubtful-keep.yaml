id: doubtful-keep
severity: note
summary: An opening hand has too few lands, too few spells, or nothing to cast early.
on: [ACTIVE_PLAYER_CHANGE, PHASE_CHANGE]
player: if event.opens_turn && state.turn == 1 { state.players }
when: |
  let hand = you.hand;
  // A smaller hand is often better than another mulligan, whatever is in it.
  if hand.unknown > 0 || hand.count < 6 || state.battlefield.any { return false; }
  let lands = hand.filter(|card| "Land" in card.type_line).count;
  let spells = hand.without("land");
  let cycles_cheaply = |ability| ability.kind == "activated" && ability.zone == "hand" && ability.mana_value <= 1;
  let helpers = spells.filter(|card| card.has("works_from_opening_hand") || card.abilities.some(cycles_cheaply)
      || (card.mana_value <= lands && card.has(["mana_producer", "ramp", "ritual", "selection", "card_draw", "tutor"]))
      || (card.mana_value <= lands && card.does(["find", "untap"])));
  let useful_lands = hand.tagged("land").filter(|card| card.text == () || works_from_hand(card));
  let one_drops = spells.filter(|card| card.mana_value <= 1 && !matches(card.cost, "X"));
  // A deck with under this share of lands is built to do without them.
  let is_lean = you.deck != () && ratio(you.deck.count_of("land"), you.deck.count) < 0.28;
  let too_few = !helpers.any && !is_lean && (lands == 0 || (lands == 1 && hand.count >= 7 && one_drops.count < 3));
  let too_many = hand.count >= 7 && spells.count <= one_if(!you.command.any)
      && !useful_lands.any && !hand.tagged("land").list.some(|card| "//" in card.type_line || card.has("animates"));
  // Two lands need something to cast with them, or with any third.
  let early = (spells + you.command).filter(|card| card.mana_value <= 3 || card.has("alternative_cost") || works_from_hand(card)
      || matches(card.cost, "//"));
  let too_slow = hand.count >= 7 && lands == 2 && !is_lean && !early.any && !useful_lands.any
      && !hand.tagged("land").list.some(|card| card.mana_made > 1 || card.has("gives_scry"));
  too_few || too_many || too_slow
confidence: ${if lands == 0 || spells.count == 0 { "high" } else { "medium" }}
message: kept ${hand.count} cards with ${if lands == 0 { "no land" } else { counted(lands, "land") }}${if too_slow { " and no spell that costs less than four" } else { "" }}
help: Take a mulligan.
docs: |
  It fires on six or more cards with no land, and on seven with one land, with two lands and no spell that costs less than
  four, or with at most one spell (none, for a player with a commander).

  It is silent when the hand can find or make mana with the lands that it has, when one land comes with three spells that
  cost one, and for a deck with very few lands.
examples:
  match:
    - board: { P1: { hand: [Forest, 6x Giant] }, P2: { hand: 7 } }
      events: &start [{ t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }]
      expect: { message: kept 7 cards with 1 land, count: 1 }
    - board: { P2: { hand: [6x Forest, Bear] } }
      events: *start
      expect: { message: 6 lands }
    - board: { P1: { hand: [2x Mountain, 5x Giant] } }
      events: *start
      expect: { message: 2 lands and no spell that costs less than four }
  no_match:
    - { name: Two lands and a bear, board: { P1: { hand: [2x Forest, Bear, 4x Giant] } }, events: *start }
    - { name: Three lands, board: { P1: { hand: [3x Forest, 4x Bear] } }, events: *start }
    - { name: A land and a mana creature, board: { P1: { hand: [Forest, Druid, 5x Bear] } }, events: *start }
    - { name: Five cards, board: { P1: { hand: [5x Bear] } }, events: *start }
