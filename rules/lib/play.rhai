// What the rules of play share: they stay silent when a card could allow what they saw.

/// The cards whose text may matter now: permanents, the stack and command zones, what went to a graveyard or
/// exile this turn, and what works from there or has left an emblem.
fn in_effect(state) {
    let turn = state.turn;
    state.in_sight.filter(|card| {
        let zone = card.zone;
        if zone.ends_with(":hand") {
            card.since_turn == turn && card.has("permanent")
        } else if zone.ends_with(":graveyard") || zone == "exile" {
            card.since_turn == turn || matches(card.text ?? "", "emblem|~ is in your graveyard|rest of the game|next turn")
        } else {
            true
        }
    })
}

/// Whether a card in effect has one of these tags, or has no text to go by, or the state itself is in doubt.
fn could_allow(state, tags) {
    let cards = in_effect(state);
    state.doubtful || cards.count_of(tags) > 0 || cards.unread > 0
}

/// Whether a player is at a moment when only instants can be cast. Unknown if the log does not say whose turn it is.
fn outside_own_main_phase(player, state) {
    if state.active != () && state.phase != () {
        !player.sides_with(state.active) || !(state.phase in ["MP1", "MP2"]) || state.stack.len > 0
    }
}

/// The same moment, in words.
fn moment(player, state) {
    if !player.sides_with(state.active) {
        `during ${state.active}'s turn`
    } else if state.phase in ["MP1", "MP2"] {
        "while the stack is not empty"
    } else {
        `in the ${state.phase} phase`
    }
}

/// Whether a file is a whole game, not a scenario.
fn is_game(replay) {
    replay.json.get("mode") != "scenario" && !("scenario" in replay.json)
}

/// Whether only taps stand between a card's tap and this event, in the same phase.
fn tapped_just_before(card, event) {
    let earlier = event.previous;
    while earlier?.type == "TAP" && earlier.phase == event.phase {
        if earlier.card == card { return true; }
        earlier = earlier.previous;
    }
    false
}

/// Whether two names are a card and one of its faces, or a token's key and its name.
fn is_other_face(one, other) {
    one in other.split(" // ") || other in one.split(" // ") || other.starts_with(one + " Token") || one.starts_with(other + " Token")
}

/// Whether a card can go by another name: it has another face, or something in effect copies or transforms.
fn may_change_name(card, state) {
    card.has("changes_identity") || "//" in (card.type_line ?? "") || matches(card.text ?? "", "transform|morph|flip|meld|\n//")
        || (card.zone == "battlefield" && in_effect(state).list.some(|other| matches(other.text ?? "", "cop(y|ies) of|face.down|manifest|transform")))
}

/// The reason that a player's `player_loses` event gives.
fn loss_reason(player) {
    player.lost_at?.at("/data/reason")?.value
}
