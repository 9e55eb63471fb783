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
    state.battlefield.count > state.battlefield.list.len
        || state.battlefield.tagged("aura").list.some(|card| card.attached_to == () && !matches(card.text, "enchant (player|opponent)"))
        || state.players.some(|player| player.graveyard.count_of("changes_control") > 0)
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

/// Whether a permanent is good whenever it is cast: it has no drawback, no better way to be cast, and no effect worth saving.
fn is_good_now(card) {
    let better_later = "cast ~|echo|champion|morph|bloodrush|bestow|evoke|devour|exploit|monstrosity|surge|ninjutsu|, discard ~";
    let drawback = "sacrifice (~|it)( unless|\\.)|your upkeep|~ gets -";
    // A small boost in one turn's combat, or a counter that can go on the creature itself, is no reason to wait.
    let slight = "(?m)^when ~ enters, (target creature [^.]*(can't block this turn|gets \\+|can't be blocked)|"
        + "put (a|two) \\+1/\\+1 counters? on (target|each))";
    let is_timed = matches(card.text, "enters[^.]*(target|sacrifice|return|each|all |unless|discard|lose|exile|if |copy)");
    !matches(card.text, better_later) && !matches(card.text, drawback) && (!is_timed || matches(card.text, slight))
}

/// The spells in hand that the player can surely pay for. None while a permanent changes what may be cast, or at what price.
fn sure_casts(player) {
    let field = player.state.battlefield;
    if field.count_of("lock_piece") > 0 || any_says(field, "can't (cast|be cast)|more to cast|whenever (a player|an opponent) casts|lands? (is|are) ") {
        return player.hand.named("");
    }
    sure_mana(player).castable(player.hand.without(["additional_cost", "land"])).filter(|card| !matches(card.cost, "X|/P"))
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
