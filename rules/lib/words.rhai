// Wording that several rules share. Every script can call the functions under rules/lib/.

/// "1 card", "2 cards".
fn counted(count, noun) {
    if count == 1 { `1 ${noun}` } else { `${count} ${noun}s` }
}

/// Help for a name that is not among a fact's options.
fn suggest(fact) {
    if fact.suggestion != () { `did you mean ${fact.suggestion}?` } else { `use one of ${show(fact.options)}` }
}

/// "on the battlefield", "in P1:hand".
fn in_zone(zone) {
    switch zone {
        "battlefield" | "stack" => `on the ${zone}`,
        "none" | () => "out of the game",
        _ => `in ${zone}`,
    }
}

/// "Bear; Hawk (+2)": each text once, and no more than `most` of them. Semicolons, since a card's name may hold commas.
fn first_few(texts, most) {
    let seen = [];
    let line = "";
    for text in texts {
        if text in seen { continue; }
        seen.push(text);
        if seen.len() <= most { line += if line == "" { text } else { `; ${text}` }; }
    }
    if seen.len() > most { `${line} (+${seen.len() - most.to_int()})` } else { line }
}
