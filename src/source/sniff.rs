//! Tells broken JSON from a text that was never meant to be JSON.

/// It opens as JSON does, perhaps after comments. An empty text does too, since it may have been cut off.
pub fn tries_to_be_json(text: &str) -> bool {
    let text = after_comments(text);
    let Some(in_list) = text.strip_prefix('[') else { return text.is_empty() || text.starts_with('{') };
    // The lines of many logs open with a bracket, as in `[12:03] ...` and `[You] ...`.
    let first = after_comments(in_list);
    let after_number = first.trim_start_matches(|letter: char| letter.is_ascii_digit() || "-.".contains(letter));
    let ends_list = after_number.strip_prefix(']').is_some_and(|rest| rest.trim().is_empty());
    first.starts_with(['{', '[', '"']) || after_number.is_empty() || after_number.starts_with(',') || ends_list
}

fn after_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let end = if text.starts_with("//") {
            "\n"
        } else if text.starts_with("/*") {
            "*/"
        } else {
            return text;
        };
        text = text.split_once(end).map_or("", |(_, rest)| rest);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_what_opens_as_json_tries_to_be_it() {
        let cases = [
            ("", true),
            (" {oops", true),
            ("// by hand\n/* twice */ {", true),
            ("[{\"kind\": 1", true),
            ("[1, 2", true),
            ("[ ]", true),
            ("[You] Draw 1 Don", false),
            ("[12:03] joined", false),
            ("[7] Unity", false),
            ("// Deck\n4 Forest", false),
            ("packs: []", false),
            ("<?xml version=\"1.0\"?>", false),
        ];
        for (text, expected) in cases {
            assert_eq!(super::tries_to_be_json(text), expected, "{text}");
        }
    }
}
