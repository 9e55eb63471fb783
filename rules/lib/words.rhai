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

/// Of the members of a JSON object, those that differ from what is expected of them. Each expectation is a value, a
/// list of values that are all acceptable, or `()` for one that cannot be known.
fn differences(object, expected) {
    let found = [];
    for key in expected.keys() {
        let spot = object.at("/" + key);
        let allowed = if type_of(expected[key]) == "array" { expected[key] } else { [expected[key]] };
        let stated = spot.value;
        if stated != () && allowed[0] != () && !allowed.some(|value| is_near(stated, value)) {
            found.push(#{ spot: spot, name: key, stated: stated, expected: allowed[0] });
        }
    }
    found
}

/// Equal, or for a rate equal to one decimal place.
fn is_near(stated, value) {
    // Half of the last place, and a little for rounding.
    const TOLERANCE = 0.051;
    if type_of(value) == "f64" { return abs(stated - value) <= TOLERANCE; }
    type_of(stated) == type_of(value) && stated == value
}
