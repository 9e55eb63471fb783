// Reach2 (section 6.9): the damage and drain that `you` can deal outside combat in the next two turns.
// Burn in hand counts if a land a turn would pay for it. Each source in play fires once a turn.
let stand_in = weights.unknown.amount;
let hand = you.hand;
let burn = hand.tagged("reach_burn");
if burn.any {
    let mana = you.full_mana.total + w.turns;
    burn = burn.filter(|card| (card.mana_value ?? 0) <= mana);
}
let pingers = you.battlefield.tagged("repeatable_burn");
let in_hand = burn.total("reach_burn", stand_in) + hand.unknown * weights.average_card.reach;
let each_turn = pingers.total("repeatable_burn", stand_in);

#{ damage: in_hand + w.turns * each_turn, in_hand: in_hand, each_turn: each_turn, cards: burn + pingers }
