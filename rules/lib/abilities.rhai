// Questions about what cards do. Each counts a card whose text is unknown as doing the thing.

/// Whether any of the cards is hidden, or has text that is not known.
fn lacks_text(cards) {
    cards.unknown > 0 || cards.list.some(|card| card.text == ())
}

/// Whether any of the cards has one of these tags, or has no text to go by.
fn any_has(cards, tags) {
    cards.count_of(tags) > 0 || lacks_text(cards)
}

/// Whether a card can be used from the hand without being cast, as with cycling.
fn works_from_hand(card) {
    card.abilities.some(|ability| ability.kind == "activated" && ability.zone == "hand")
}

/// Whether an ability is set off by any of these, such as `attacks`.
fn triggers_on(ability, happenings) {
    ability.on.some(|happening| happening in happenings)
}

/// Whether words of an ability that are not understood may touch any of these aspects.
fn leaves_in_doubt(ability, aspects) {
    !ability.understood && ability.touches(aspects)
}

/// What a spell surely does. Nothing if some of it is not understood, or depends on a condition.
fn sure_effects(card) {
    let effects = [];
    for ability in card.abilities {
        if ability.conditional || !ability.understood { return []; }
        if ability.kind == "spell" { effects += ability.effects; }
    }
    if effects.some(|effect| effect.conditional || effect.optional) { [] } else { effects }
}

/// The damage that a spell surely deals to a player, if it is aimed at them.
fn damage_to_player(card, player) {
    let most = 0;
    for effect in sure_effects(card) {
        if effect.kind == "damage" && effect.whom == "target" && effect.reaches(player) { most = max(most, effect.amount ?? 0); }
    }
    most
}
