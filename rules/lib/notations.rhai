// For rules about play, which run on replays, PCGN and sheets alike: what the last two have no way to say.

/// Whether a file is PCGN or a sheet. It then has moves, and no ids or time markers.
fn is_written_as_moves(replay) {
    replay.format in ["pcgn", "pcgn-sheet"]
}

/// Help in the terms of the file's own notation.
fn help_by_notation(replay, for_events, for_moves) {
    if is_written_as_moves(replay) { for_moves } else { for_events }
}

/// A sheet has no move to untap, so an attacker stays tapped until its next turn, whatever a card did for it.
fn may_have_untapped_unsaid(replay, state) {
    if !is_written_as_moves(replay) { return false; }
    state.in_sight.list.some(|card| {
        card.text == () || card.has(["untapper", "extra_combat"])
            || card.abilities.some(|ability| ability.does("untap") || "vigilance" in ability.changes
                || leaves_in_doubt(ability, ["taps", "keywords"]))
    })
}

/// `hand>Bear>battlefield` is read as a play, but is also how PCGN writes a card that an effect puts there.
fn may_be_put_into_play(replay, cards_in_effect) {
    is_written_as_moves(replay) && cards_in_effect.count_of("puts_from_hand") > 0
}

/// A sheet may give one attack in several moves, and does not say when combat ends.
fn may_still_be_attacking(replay, card, event) {
    if !is_written_as_moves(replay) { return false; }
    let earlier = event.previous;
    while earlier != () && earlier.turn == event.turn {
        if earlier.type == "DECLARE_ATTACKERS" && card in earlier.attackers { return true; }
        earlier = earlier.previous;
    }
    false
}
