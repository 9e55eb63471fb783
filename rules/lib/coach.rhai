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

/// Lands in hand that give mana, and that there is no reason to hold.
fn plain_lands(player) {
    if any_says(player.state.battlefield, "can't play lands|whenever a land enters[^.]*(damage|sacrifice)") { return player.hand.named(""); }
    player.hand.tagged("land").tagged("mana_producer").without("legendary").filter(|card|
        !matches(card.type_line, "//") && !matches(card.text, "cycling|channel|sacrifice|return a|only"))
}

/// The mana that a player surely has, and can spend without tapping a creature.
fn sure_mana(player) {
    let sources = player.battlefield.untapped.without("creature") - enchanted_or_equipped(player.state);
    sources.filter(|card| !matches(card.text, "\\}, \\{t\\}: add|only|could produce|chosen|counter|untap|exiled|among|, pay|for each")).mana
}

/// Creatures and planeswalkers in hand that the player can cast, and that are good whenever they are cast.
fn plain_plays(player) {
    let field = player.state.battlefield;
    if field.count_of("lock_piece") > 0 || any_says(field, "can't (cast|be cast)|more to cast|whenever (a player|an opponent) casts|lands? (is|are) ") {
        return player.hand.named("");
    }
    let candidates = player.hand.tagged(["creature", "planeswalker"]).without(["additional_cost", "instant_speed", "kicker", "cycling", "land"]);
    sure_mana(player).castable(candidates).filter(|card|
        !matches(card.cost, "X|/P") && (card.toughness ?? card.loyalty) > 0
        && !(card.has(["legendary", "planeswalker"]) && player.battlefield.named(card.name).any)
        && !matches(card.text, "enters[^.]*(target|sacrifice|return|each|all |unless|discard|lose|exile|if |copy)|cast ~|sacrifice (~|it)( unless|\\.)|your upkeep|echo|champion|morph|bloodrush|bestow|evoke|devour|exploit|monstrosity|surge|ninjutsu|, discard ~"))
}

/// Lands that are not tapped when they enter.
fn enters_ready(land) {
    !land.has(["enters_tapped", "may_enter_tapped"])
}
