/// A player's commanders, less a companion that is listed beside them.
fn leaders_of(player) {
    let rest = player.commanders.filter(|card| !card.has("companion"));
    if rest.any { rest } else { player.commanders }
}

/// Their colour identity. Unknown if one of them lacks facts, cannot lead, or lets its owner choose a colour.
fn commander_identity(player) {
    let leaders = leaders_of(player);
    let sure = leaders.filter(|card| card.has("can_be_commander") && !card.has("chooses_own_color"));
    if leaders.any && sure.count == leaders.count { leaders.color_identity }
}
