//! The seats of a game, and the ways to name a player.

use crate::cards::fold_name;
use crate::replay::{PlayerInfo, Replay};
use crate::source::Json;
use crate::table::{PlayerId, Players};

/// PCGN counts players from 1, in order of play.
pub fn player_number(player: PlayerId) -> usize {
    player.index() + 1
}

/// Text, or a number as it is written.
pub(super) fn plain_text<'a>(value: Json<'a>) -> &'a str {
    value.as_str().unwrap_or_else(|| value.written()).trim()
}

/// Whether a word may stand before a player's number.
pub(super) fn introduces_player(word: &str) -> bool {
    ["", "p", "player"].iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// The number in `2`, `P2` or `Player 2`.
fn written_number(written: &str) -> Option<usize> {
    let digits = written.trim_start_matches(|letter: char| letter.is_alphabetic() || letter == ' ');
    let word = written[..written.len() - digits.len()].trim();
    if introduces_player(word) { digits.parse().ok() } else { None }
}

fn player_tag(root: Json, number: usize) -> Option<Json> {
    root.get("header")?.get(&format!("Player{number}"))
}

/// Those that the header names, and at least two. If it names none, those who move.
pub(super) fn seats(root: Json, entries: &[Json]) -> Vec<PlayerInfo> {
    let last_named = (1..=Players::MOST).rfind(|&number| player_tag(root, number).is_some());
    let count = last_named.unwrap_or_else(|| count_movers(entries)).max(2);
    let mut seats = Vec::new();
    for number in 1..=count {
        let name = match player_tag(root, number).map(plain_text) {
            None | Some("" | "?") => None,
            Some(name) => Some(name.to_owned()),
        };
        seats.push(PlayerInfo { id: format!("P{number}").into(), name, ..PlayerInfo::default() });
    }
    seats
}

/// A number that skips a seat is a slip, and adds no player.
fn count_movers(entries: &[Json]) -> usize {
    let movers: Vec<usize> =
        entries.iter().filter_map(|entry| written_number(plain_text(entry.get("player")?))).collect();
    let mut count = 2;
    while count < Players::MOST && movers.contains(&(count + 1)) {
        count += 1;
    }
    count
}

/// By number, by name, or by a word that only one name has.
pub(super) fn find_player(replay: &Replay, written: &str) -> Option<PlayerId> {
    if let Some(number) = written_number(written) {
        return replay.player_ids().nth(number.checked_sub(1)?);
    }
    let wanted = fold_name(written);
    if wanted.is_empty() {
        return None;
    }
    let mut by_name = Vec::new();
    let mut by_word = Vec::new();
    for player in replay.player_ids() {
        let Some(name) = &replay.player(player).name else { continue };
        let name = fold_name(name);
        if name == wanted {
            by_name.push(player);
        }
        if name.split([' ', ',']).any(|word| word == wanted) {
            by_word.push(player);
        }
    }
    match (by_name.as_slice(), by_word.as_slice()) {
        (&[player], _) | (_, &[player]) => Some(player),
        _ => None,
    }
}
