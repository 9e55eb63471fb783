// What the combat model leaves out: abilities that are used or triggered during a fight, and words that are not understood.

/// Whether words that are not understood may change how a creature fights.
fn fights_in_doubt(card) {
    ["size", "types", "keywords", "combat"].some(|aspect| card.in_doubt(aspect))
}

/// Whether an ability of the defending player's could keep an attack, or a spell, from doing what it should.
fn may_defend(ability, attackers) {
    let aspects = ["size", "types", "keywords", "combat", "damage", "zones", "life", "taps", "targets", "counters", "tokens", "limits"];
    if !ability.touches(aspects) { return false; }
    if ability.kind == "activated" {
        // A larger blocker stops no more than a small one, unless the attacker tramples.
        let only_grows = ability.changes == ["grow"] && ability.effects.len() == 1 && ability.understood;
        return "loyalty" !in ability.costs && !(only_grows && attackers.count_of("trample") == 0);
    }
    if ability.kind == "triggered" {
        return triggers_on(ability, ["combat", "blocks", "is_blocked", "declares_attack", "other"])
            || (triggers_on(ability, ["dies", "leaves", "is_cast"]) && ability.touches("life"))
            || attackers.list.some(|attacker| triggers_on(ability, ["attacks", "hits_player"]) && ability.reaches(attacker));
    }
    leaves_in_doubt(ability, ["combat", "damage", "life", "targets", "limits"])
}

/// Whether a creature does more in a fight than its size and keywords say.
fn has_combat_ability(card) {
    fights_in_doubt(card) || card.abilities.some(|ability| ability.kind == "activated"
        || triggers_on(ability, ["attacks", "blocks", "is_blocked", "hits_player", "dies", "leaves", "end_step", "other"])
        || leaves_in_doubt(ability, ["damage", "zones"]))
}
