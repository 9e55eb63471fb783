// The arithmetic that the rules of play put in their messages.

/// "its power is 4: 2 printed, +2 from Rancor (c7)".
fn power_in_words(card) {
    size_in_words(card, "power", card.power)
}

fn toughness_in_words(card) {
    size_in_words(card, "toughness", card.toughness)
}

/// `side` is "power" or "toughness".
fn size_in_words(card, side, size) {
    let terms = [];
    for part in card.size_parts {
        let amount = part[side];
        if part.cause == "switched" { return `its ${side} is ${size.to_int()}, switched by ${part.card}`; }
        if amount == () || (amount == 0 && part.cause !in ["printed", "set"]) { continue; }
        let signed = if amount > 0 { `+${amount}` } else { `${amount}` };
        terms.push(switch part.cause {
            "printed" => `${amount} printed`,
            "set" => `${amount} set by ${part.card}`,
            "counters" => `${signed} from counters`,
            "added" => `${signed} from ${if part.card == card { "its own text" } else { part.card }}`,
            _ => `${signed} as the log states`,
        });
    }
    let text = `its ${side} is ${size.to_int()}`;
    if terms.len > 1 {
        for (term, at) in terms { text += if at == 0 { `: ${term}` } else { `, ${term}` }; }
    }
    text
}

/// The cost in a fact about paying, with the card that changes it.
fn cost_in_words(fact) {
    if fact.other == () || fact.other == fact.card { fact.expected } else { `${fact.expected} with ${fact.other}` }
}

/// "loses 3 life".
fn life_in_words(change) {
    if change < 0 { `loses ${-change} life` } else if change > 0 { `gains ${change} life` } else { "keeps the same life" }
}

/// The end of a message, where another card is the cause.
fn given_by(card) {
    if card == () { "" } else { `, because of ${card}` }
}
