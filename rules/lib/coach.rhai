// What several coach rules ask. Each errs toward "unsure", since a coach that is often wrong is not listened to.

/// Whether any of the cards has rules text that matches, or text that is not known.
fn any_says(cards, pattern) {
    cards.unknown > 0 || cards.list.some(|card| card.text == () || matches(card.text, pattern))
}

/// The player as their last chance to play at sorcery speed passed. Unknown if the turn never got that far.
fn after_main_phases(turn, player) {
    (turn.phases.END ?? turn.phases.CLEANUP)?.player(player.id)
}

fn discarded_in_cleanup(turn) {
    turn.plays.some(|play| play.type == "DISCARD" && play.phase == "CLEANUP")
}

/// The cards that something is attached to, whose abilities may not be the printed ones.
fn enchanted_or_equipped(state) {
    state.battlefield.hosts
}

/// Whether a creature may be enchanted, or may have changed sides, with no event in the log to say so.
/// A permanent that the log only counts may do either.
fn may_be_altered(state) {
    let auras = state.battlefield.tagged("aura").list;
    state.battlefield.count > state.battlefield.list.len
        || auras.some(|card| card.attached_to == () && !enchants_player(card, state))
        || state.players.some(|player| player.graveyard.count_of("changes_control") > 0)
}

fn enchants_player(aura, state) {
    aura.abilities.some(|ability| ability.kind == "enchant" && state.players.some(|player| ability.reaches(player)))
}

/// Lands in hand that give mana, and that there is no reason to hold.
fn plain_lands(player) {
    if any_has(player.state.battlefield, "punishes_land_drops") { return player.hand.named(""); }
    let lands = player.hand.tagged("land").tagged("mana_producer").without(["legendary", "restricted_mana"]);
    lands.filter(|card| "//" !in card.type_line && card.text != () && card.abilities.all(|ability| is_plain_on_land(ability)))
}

/// False for another use of a land, and for a drawback.
fn is_plain_on_land(ability) {
    let is_limited = ability.kind == "activated" && ability.conditional;
    ability.zone == "battlefield" && "sacrifice" !in ability.costs && !ability.touches("zones") && !is_limited
}

/// The mana that a player surely has, and can spend without tapping a creature.
fn sure_mana(player) {
    let sources = player.battlefield.untapped.without(["creature", "restricted_mana"]) - enchanted_or_equipped(player.state);
    sources.filter(|card| card.abilities.all(|ability| !limits_mana(ability))).mana
}

/// Whether an ability makes mana only at a price or under a condition, or keeps its card tapped.
fn limits_mana(ability) {
    if leaves_in_doubt(ability, ["mana", "taps"]) || "cant_untap" in ability.changes { return ability.card.text != (); }
    ability.does("mana") && (ability.conditional
        || ability.costs.some(|cost| cost !in ["tap", "sacrifice"])
        || ability.effects.some(|effect| effect.conditional || effect.amount == ()))
}

/// Whether a permanent is good whenever it is cast: it has no drawback, no better way to be cast, and no effect worth saving.
fn is_good_now(card) {
    for ability in card.abilities {
        let is_better_later = ability.kind == "casting" || (ability.kind == "activated" && ability.zone == "hand")
            || (ability.kind == "unread" && ability.whom == "this" && ability.touches(["zones", "costs"]));
        if is_better_later || is_drawback(ability) || is_worth_timing(ability) { return false; }
    }
    true
}

fn is_drawback(ability) {
    "upkeep" in ability.on
        || (ability.kind == "static" && ability.whom == "this" && "shrink" in ability.changes)
        || (ability.kind == "triggered" && ability.effects.some(|effect| effect.kind == "sacrifice" && effect.whom in ["this", "it"]))
}

/// Whether what a permanent does as it enters depends on the moment.
fn is_worth_timing(ability) {
    if ability.kind != "enters" && "enters" !in ability.on { return false; }
    if ability.conditional || !ability.understood { return true; }
    // A small boost in one turn's combat, or a counter that can go on the creature itself, is no reason to wait.
    let changes = ability.changes;
    let is_boost = changes.some(|change| change in ["grow", "cant_block", "unblockable"]) && "shrink" !in changes;
    for effect in ability.effects {
        if effect.kind == "counters" && !ability.card.has("gives_counters") && effect.whom !in ["you", "this", "it"] { return true; }
        if effect.kind == "counters" || (effect.kind == "change" && is_boost && effect.whom != "each") { continue; }
        let costs_something = effect.kind in ["sacrifice", "move", "discard"] || (effect.amount ?? 0) < 0;
        if costs_something || effect.conditional || effect.whom in ["target", "each"] { return true; }
    }
    false
}

/// The spells in hand that the player can surely pay for. None while a permanent may forbid or punish casting them.
fn sure_casts(player) {
    let field = player.state.battlefield;
    let spells = player.hand.without(["additional_cost", "land"]);
    let casts = sure_mana(player).castable(spells).with_targets.filter(|card| !matches(card.cost, "X|/P"));
    let is_hindered = casts.any && (any_has(field, "lock_piece") || field.abilities.some(|ability| hinders(ability, player, casts)));
    if is_hindered { casts.named("") } else { casts }
}

fn hinders(ability, player, spells) {
    if "is_cast" in ability.on { return ability.card.controller != player && spells.list.some(|spell| ability.reaches(spell)); }
    ability.kind in ["unread", "static", "cost_change"] && ability.whom in ["each", "other"] && leaves_in_doubt(ability, ["costs", "mana"])
}

/// Those of them that are creatures or planeswalkers, and good whenever they are cast.
fn plain_plays(player) {
    let candidates = sure_casts(player).tagged(["creature", "planeswalker"]).without(["instant_speed", "kicker", "cycling"]);
    candidates.filter(|card| (card.toughness ?? card.loyalty) > 0 && is_good_now(card)
        && !(card.has(["legendary", "planeswalker"]) && player.battlefield.named(card.name).any))
}

/// Lands that are not tapped when they enter.
fn enters_ready(land) {
    !land.has(["enters_tapped", "may_enter_tapped"])
}
