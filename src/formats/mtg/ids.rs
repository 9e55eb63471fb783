//! How the notation writes ids and times.

use crate::replay::Time;
use crate::table::GameDefinition;

/// Written for a source that is no card, and for a card that nobody sees.
pub(super) const NO_OBJECT: &str = "unknown";
/// The actor of what the game does by itself.
pub(super) const SYSTEM: &str = "SYS";

/// Whether `id` is this letter and then a number.
pub fn is_id(id: &str, letter: char) -> bool {
    id.strip_prefix(letter).is_some_and(|number| !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Reads `T<turn>.<phase>[:<pass>]`, and also gives the phase as written.
pub(super) fn parse_time<'a>(marker: &'a str, game: &GameDefinition) -> Option<(Time, &'a str)> {
    let (turn, rest) = split_at_byte(marker.strip_prefix('T')?, b'.')?;
    let (phase, pass) = match split_at_byte(rest, b':') {
        Some((phase, "last")) => (phase, None),
        Some((phase, pass)) => (phase, Some(number(pass)?)),
        None => (rest, None),
    };
    if phase.is_empty() {
        return None;
    }
    Some((Time { turn: number(turn)?, phase: game.phase_named(phase), pass }, phase))
}

/// Quicker than `split_once` on so short a text, and every event has one.
#[inline]
fn split_at_byte(text: &str, separator: u8) -> Option<(&str, &str)> {
    let at = text.bytes().position(|byte| byte == separator)?;
    Some((&text[..at], &text[at + 1..]))
}

fn number(digits: &str) -> Option<u32> {
    if digits.starts_with('+') { None } else { digits.parse().ok() }
}
