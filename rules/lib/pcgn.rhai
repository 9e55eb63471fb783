// What the rules of PCGN share.

/// An edit of a whole value, in the JSON or on a sheet.
fn rewrite(replay, spot, text) {
    if replay.format == "pcgn" { spot.replace(text) } else { spot.replace_text(text) }
}

/// The header's entries whose keys start so.
fn tags_like(replay, start) {
    replay.at("/header").children.filter(|tag| tag.name.starts_with(start))
}

/// A player, as PCGN numbers them.
fn seat(player) {
    "player " + player.id.sub_string(1)
}

/// Whether an ability that is used outside play may work from there. Unknown without the card's text.
fn works_elsewhere(about) {
    let has_just_come = about.this_turn && (about.purpose == "trigger" || about.zone == "stack");
    if about.is_cost || has_just_come || about.zone == "command" {
        true
    } else if about.text != () {
        text_has(about.text, "works_out_of_play")
    }
}
