// The forms of some values. They avoid regular expressions, which take longer to compile than a usual file takes to check.

/// Whether every character of a text is among those allowed.
fn is_made_of(text, allowed) {
    for letter in text {
        if !(letter in allowed) { return false; }
    }
    true
}

fn is_deck_hash(text) {
    text.len == 16 && is_made_of(text, "0123456789abcdef")
}

/// Whether a text follows a form, in which `#` stands for a digit.
fn has_form(text, form) {
    if text.len != form.len { return false; }
    for (letter, at) in form {
        if text[at] != letter && !(letter == '#' && text[at] in "0123456789") { return false; }
    }
    true
}

fn days_in_month(year, month) {
    if month in [4, 6, 9, 11] { return 30; }
    if month != 2 { return 31; }
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    if is_leap { 29 } else { 28 }
}

/// ISO 8601, to the minute or better, with or without a zone.
fn is_timestamp(text) {
    let to_the_minute = "####-##-##T##:##";
    if !has_form(text.sub_string(0, to_the_minute.len), to_the_minute) { return false; }
    let year = parse_int(text.sub_string(0, 4));
    let month = parse_int(text.sub_string(5, 2));
    let day = parse_int(text.sub_string(8, 2));
    let hour = parse_int(text.sub_string(11, 2));
    let minute = parse_int(text.sub_string(14, 2));
    if month !in 1..=12 || day !in 1..=days_in_month(year, month) || hour >= 24 || minute >= 60 { return false; }

    // The usual ending needs no regular expression. A leap second is number 60.
    let rest = text.sub_string(to_the_minute.len);
    if has_form(rest, ":##Z") { return parse_int(rest.sub_string(1, 2)) <= 60; }
    matches(rest, "^(:([0-5][0-9]|60)([.,][0-9]+)?)?(Z|[+-][0-2][0-9](:?[0-5][0-9])?)?$")
}

/// A date that gives its year first, written as PGN does: `2038.11.04`. Unknown for any other text.
fn pgn_date(text) {
    let parts = text.split("T")[0].split(".");
    for separator in ["-", "/"] {
        if parts.len == 1 { parts = parts[0].split(separator); }
    }
    if parts.len != 3 || parts[0].len != 4 { return; }
    let date = parts[0];
    for part in parts.extract(1) {
        date += if part.len == 1 { ".0" + part } else { "." + part };
    }
    let digits = date;
    digits.replace("?", "0");
    if has_form(digits, "####.##.##") { date }
}

/// Whether there is such a day. A part that is unknown fits any.
fn is_real_day(date) {
    let parts = date.split(".");
    let likeliest = ["2000", "01", "01"];
    for at in 0..3 {
        if "?" in parts[at] { parts[at] = likeliest[at]; }
    }
    is_timestamp(`${parts[0]}-${parts[1]}-${parts[2]}T00:00:00Z`)
}
