// For One Piece rules and formulas.

fn zone_of(player, zone) { player.state.zone(`${player.id}:${zone}`) }

fn is_in_area(card, zone) { card.zone.ends_with(`:${zone}`) }

/// The events from the last one of a type up to this one, which is left out. Unknown if one cannot be read.
fn events_since(event, type) {
    const FARTHEST_LOOK = 200;
    let past = [];
    for step in 0..FARTHEST_LOOK {
        event = event.previous;
        if event == () || !event.readable { return; }
        past.insert(0, event);
        if event.type == type { return past; }
    }
}

/// Likewise those after this one, up to and with the next of these types, or to the end of the log.
fn events_until(event, types) {
    const FARTHEST_LOOK = 200;
    let coming = [];
    for step in 0..FARTHEST_LOOK {
        event = event.next;
        if event == () { return coming; }
        if !event.readable { return; }
        coming.push(event);
        if event.type in types { return coming; }
    }
}

fn events_of_type(events, type) { events.filter(|event| event.type == type) }

/// Whether the next phase is the one due, so that the log can be trusted about the phase that an event is in.
fn phase_is_sure(event, phases) {
    let next = events_of_type(events_until(event, ["phase_began"]), "phase_began");
    next.is_empty || next[0].data.phase == phases[event.phase].next
}

/// What an attack ends up hitting, given the events since it was declared.
fn battle_target(battle) {
    let blocks = events_of_type(battle, "blocker_used");
    if blocks.is_empty { battle[0].targets.get(0) } else { blocks[-1].card }
}

/// For a `damage_resolved` event: whether it beats a leader whose owner has no life cards left.
fn is_lethal_hit(damage, leader_owner) {
    let battle = events_since(damage, "attack_declared");
    let target = battle_target(battle);
    let flips = events_of_type(battle + events_until(damage, ["attack_declared", "phase_began"]), "life_card_flipped");
    !damage.data.defender_survived && is_in_area(target, "leader_area") && target.owner == leader_owner
        && flips.is_empty && leader_owner.life == 0
}
