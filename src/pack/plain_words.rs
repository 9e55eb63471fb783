//! Says in a pack author's words that a value is of the wrong kind, where serde says it in Rust's.

use super::PackError;

impl PackError {
    /// serde says "PATH: invalid type: FOUND, expected WANTED". Any other message stays as it is.
    pub(super) fn in_plain_words(self) -> Self {
        let parts = self.message.split_once("invalid type: ").or_else(|| self.message.split_once("invalid value: "));
        let Some((path, rest)) = parts else { return self };
        let Some((found, wanted)) = rest.rsplit_once(", expected ") else { return self };
        let subject = match path.strip_suffix(": ") {
            Some(path) => format!("`{path}`"),
            None => "this".to_owned(),
        };
        Self { message: format!("{subject} must be {}, but it is {}", plain_kind(wanted), plain_value(found)), ..self }
    }
}

fn plain_kind(wanted: &str) -> &str {
    match wanted {
        "f32" | "f64" => "a number",
        "i32" | "i64" => "a whole number",
        "u32" | "u64" | "usize" => "a whole number, 0 or more",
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
