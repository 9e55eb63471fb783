/// How many cards a decklist's commanders and main deck hold.
fn listed_deck_size(replay) {
    let size = 0;
    for entry in (replay.json.commander ?? []) + (replay.json.main ?? []) {
        size += entry.quantity;
    }
    size
}

/// A list in JSON always is one. One in text is if it has a commander, and is not the size of another format's deck.
fn is_commander_deck(replay) {
    if replay.format != "decklist-text" {
        return true;
    }
    let other_sizes = replay.game.get("other_deck_sizes") ?? [];
    replay.at("/commander").exists && listed_deck_size(replay) !in other_sizes
}

/// Whether the section of a decklist's entry is a guess.
fn is_guessed(entry) {
    entry.get("guessed") == true
}

/// Whether a decklist's one commander is a guess that may have missed a second.
fn may_lack_partner(replay, player) {
    if replay.format != "decklist-text" || player.commanders.count != 1 || !is_guessed(replay.json.commander[0]) {
        return false;
    }
    player.commanders.first.has("shares_command")
}
