//! Which of a folder's files are for us, by their endings and their first bytes.

use std::fs::File;
use std::io;
use std::path::Path;

use super::sniff::is_log;
use crate::formats::FORMATS;
use crate::source::{Limits, decode, tries_to_be_json};

/// Endings that may follow a notation's own.
const WRAPPERS: [&str; 3] = ["gz", "b64", "base64"];

/// A notation that is not JSON shows within this many bytes.
const OPENING_BYTES: usize = 8 << 10;

/// A file's ending in lower case, under any that only says how it is packed. With no other, a packed file is JSON.
fn ending(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let Some((_, endings)) = name.split_once('.') else { return String::new() };
    endings.rsplit('.').find(|ending| !WRAPPERS.contains(ending)).unwrap_or("json").to_owned()
}

pub(super) fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

pub(super) fn is_stream(path: &Path) -> bool {
    is_standard_input(path) || ["jsonl", "ndjson"].contains(&ending(path).as_str())
}

pub(super) fn has_our_ending(path: &Path) -> bool {
    let ending = ending(path);
    ending == "json" || is_stream(path) || FORMATS.iter().any(|format| format.extensions().contains(&ending.as_str()))
}

/// Most logs and text files are someone else's, and their first lines tell.
pub(super) fn may_be_ours(path: &Path) -> bool {
    if has_our_ending(path) {
        return true;
    }
    if !is_plain_text(path) {
        return false;
    }
    let mut head = Vec::new();
    match File::open(path).and_then(|file| is_log(&mut head, file)) {
        Ok(is_log) => is_log || opens_as_ours(path, &head),
        Err(error) => error.kind() != io::ErrorKind::NotFound && ending(path) == "log",
    }
}

/// A log that was put aside may have a number or another ending after its own.
fn is_plain_text(path: &Path) -> bool {
    let is_old_log = path.file_stem().is_some_and(|stem| ending(Path::new(stem)) == "log");
    is_old_log || ["txt", "log"].contains(&ending(path).as_str())
}

pub(super) fn opens_as_ours(path: &Path, head: &[u8]) -> bool {
    let opening = head.get(..OPENING_BYTES).unwrap_or(head);
    let Ok((text, _)) = decode(opening.to_vec(), &Limits::default()) else { return false };
    if FORMATS.iter().any(|format| format.surely_claims_text(&text)) {
        return ending(path) != "log";
    }
    !is_plain_text(path) && text.trim_start().starts_with(['{', '[']) && tries_to_be_json(&text)
}
