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
            card.since_turn == turn || card.has("lasts_out_of_play")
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
    replay.json.get("mode") != "scenario" && replay.json.lacks("scenario")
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
    card.has("changes_identity") || card.does("transform") || "\n//" in (card.text ?? "")
        || (card.zone == "battlefield" && in_effect(state).count_of("renames_others") > 0)
}

/// Whether a card in effect could take an ability or a copy off the stack, or has no text to go by.
fn may_counter_ability(state) {
    in_effect(state).list.some(|card| card.text == () || card.has("may_counter_abilities"))
}

/// The card that an event gives the wrong id for: the only other one of its `card_name` in the zone that it leaves.
fn card_meant(event, state) {
    let name = event.data.get("card_name");
    let zone = event.from ?? (if event.type in ["PLAY_LAND", "CAST"] { `${event.player.id}:hand` });
    if name == () || zone == () || event.card.name == name { return; }
    let named = state.zone(zone)?.named(name);
    if named?.count == 1 { named.first }
}

/// The reason that a player's `player_loses` event gives.
fn loss_reason(player) {
    player.lost_at?.at("/data/reason")?.value
}

/// The damage dealt to a LIFE event's player since their last one, in the run of DAMAGE and LIFE events that it ends.
fn damage_just_before(event) {
    const FARTHEST_LOOK = 200;
    let dealt = 0;
    let earlier = event.previous;
    while earlier?.type in ["DAMAGE", "LIFE", "COUNTERS"] && earlier.phase == event.phase {
        if event.position - earlier.position >= FARTHEST_LOOK { break; }
        if earlier.player == event.player {
            if earlier.type == "LIFE" { break; }
            if earlier.type == "DAMAGE" { dealt += earlier.data.amount ?? 0; }
        }
        earlier = earlier.previous;
    }
    dealt
}
