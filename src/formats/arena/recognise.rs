//! Tells an Arena log, or an extract of one, from other files.

use memchr::memmem;

use super::lines::without_prefix;

/// A replay may quote any of these, but JSON cannot have one at the start of a line.
const LINE_STARTS: [&str; 6] = [
    "[UnityCrossThreadLogger]",
    "[Client GRE]",
    "DETAILED LOGS: ",
    "Mono path[0]",
    "Initialize engine version",
    "[Accounts - ",
];

/// Keys of Arena's messages. Quoted in a JSON string, they would end in a backslash.
const KEYS: [&str; 7] = [
    "\"greToClientEvent\"",
    "\"greToClientMessages\"",
    "\"gameStateMessage\"",
    "\"connectResp\"",
    "\"matchGameRoomStateChangedEvent\"",
    "\"clientToMatchServiceMessageType\"",
    "\"authenticateResponse\"",
];

/// Types of messages, and of the states in them, which an extract may hold with nothing around them.
const TYPES: [&str; 2] = ["\"GREMessageType_", "\"GameStateType_"];

/// How the `format` of a replay or a decklist begins.
const OWN_FORMAT: &str = "\"mtg-";

/// Whether a text that begins with `head` is an Arena log. `None` if the head does not show.
pub fn is_log(head: &[u8]) -> Option<bool> {
    // A replay may keep the messages that it was made from, so what comes first decides.
    let own_format = memmem::find(head, OWN_FORMAT.as_bytes());
    let head = &head[..own_format.unwrap_or(head.len())];
    let has_log_line = head.split(|&byte| byte == b'\n').any(is_log_line);
    if has_log_line || KEYS.iter().any(|key| has_key(head, key)) || TYPES.iter().any(|kind| has_type(head, kind)) {
        return Some(true);
    }
    if own_format.is_some() { Some(false) } else { None }
}

fn is_log_line(line: &[u8]) -> bool {
    let line = without_prefix(line);
    LINE_STARTS.iter().any(|start| line.starts_with(start.as_bytes()))
}

fn has_key(text: &[u8], key: &str) -> bool {
    memmem::find_iter(text, key).any(|at| text[at + key.len()..].trim_ascii_start().starts_with(b":"))
}

fn has_type(text: &[u8], kind: &str) -> bool {
    memmem::find_iter(text, kind).any(|at| ends_with_type_key(&text[..at]))
}

fn ends_with_type_key(text: &[u8]) -> bool {
    let Some(key) = text.trim_ascii_end().strip_suffix(b":") else { return false };
    key.trim_ascii_end().ends_with(b"\"type\"")
}
