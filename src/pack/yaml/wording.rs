//! The errors of serde and the YAML parser, in the words of a pack's author.

use crate::pack::PackError;

/// A key or a word that is none of the choices.
pub(super) struct UnknownName<'a> {
    pub is_key: bool,
    pub name: &'a str,
    pub choices: Vec<&'a str>,
}

pub(super) fn without_position(error: &serde_yaml::Error) -> String {
    let mut said = error.to_string();
    if let Some(end) = said.find(" at line ") {
        said.truncate(end);
    }
    said
}

/// serde says "PATH: unknown field `x`, expected one of `a`, `b`".
pub(super) fn unknown_name(said: &str) -> Option<UnknownName<'_>> {
    let is_key = said.contains("unknown field `");
    if !is_key && !said.contains("unknown variant `") {
        return None;
    }
    let mut quoted = said.split('`').skip(1).step_by(2);
    Some(UnknownName { is_key, name: quoted.next()?, choices: quoted.collect() })
}

/// A message that is not known here stays as it is.
pub(super) fn in_plain_words(said: &str) -> PackError {
    if let Some(unknown) = unknown_name(said) {
        return PackError::unknown(if unknown.is_key { "key" } else { "value" }, unknown.name, unknown.choices);
    }
    if let Some((_, key)) = said.split_once("missing field ") {
        return PackError::new(format!("the key {key} is missing"));
    }
    PackError::new(wrong_kind(said).unwrap_or_else(|| said.to_owned()))
}

/// serde says "PATH: invalid type: FOUND, expected WANTED".
fn wrong_kind(said: &str) -> Option<String> {
    let (path, rest) = said.split_once("invalid type: ").or(said.split_once("invalid value: "))?;
    let (found, wanted) = rest.rsplit_once(", expected ")?;
    let subject = match path.strip_suffix(": ") {
        Some(path) => format!("`{path}`"),
        None => "this".to_owned(),
    };
    Some(format!("{subject} must be {}, but it is {}", plain_kind(wanted), plain_value(found)))
}

fn plain_kind(wanted: &str) -> &str {
    match wanted {
        "f32" | "f64" => "a number",
        "i32" | "i64" => "a whole number",
        "u32" | "u64" | "usize" => "a whole number, 0 or more",
        "a nonzero usize" => "a whole number, 1 or more",
        "a boolean" => "true or false",
        "a string" => "text",
        "a sequence" => "a list",
        _ if wanted == "a map" || wanted.starts_with("struct ") => "keys with values",
        _ if wanted.starts_with("a YAML tag") => "one word",
        _ => wanted,
    }
}

fn plain_value(found: &str) -> String {
    match found.split_once(' ') {
        Some(("string", text)) => format!("the text {text}"),
        Some(("integer" | "boolean", value)) => value.to_owned(),
        Some(("floating", rest)) => rest.trim_start_matches("point ").to_owned(),
        Some(("unit", _)) => "empty".to_owned(),
        _ if found == "sequence" => "a list".to_owned(),
        _ if found == "map" => "keys with values".to_owned(),
        _ => found.to_owned(),
    }
}

/// The parser names the state that it was in. This names the slip that most likely put it there.
pub(super) fn syntax_slip(text: &str, at: usize, said: &str) -> Option<PackError> {
    const QUOTE: &str = "put the whole value in quotes, or on its own lines after `|`";
    let before = text.get(..at).unwrap_or_default();
    let after = text.get(at..).unwrap_or_default();
    let is_indentation = before.rsplit('\n').next().unwrap_or_default().trim().is_empty();
    if said.contains("tab character") || (after.starts_with('\t') && is_indentation) {
        return Some(
            PackError::new("this line is indented with a tab").help("indent with spaces, not tabs".to_owned()),
        );
    }
    let help = if said.contains("cannot start any token") {
        format!("a value cannot start with `{}`; {QUOTE}", after.chars().next().unwrap_or(' '))
    } else if before.ends_with('*') || (after.starts_with('*') && said.contains("unknown anchor")) {
        format!("a value cannot start with `*`; {QUOTE}")
    } else if said.contains("mapping values are not allowed") {
        format!("either this line is indented too far, or its value holds `: `; if so, {QUOTE}")
    } else if said.contains("did not find expected") && is_indentation {
        "indent it as far as the keys or items beside it, and close any bracket or quote above it".to_owned()
    } else if said.contains("unknown escape") {
        "a backslash in double quotes starts an escape; use single quotes".to_owned()
    } else {
        return None;
    };
    Some(in_plain_words(said).help(help))
}
