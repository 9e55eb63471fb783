//! Tells a decklist from other text. A shopping list has counts and names too, so those alone prove nothing.

use super::{Board, Export, ListEntry, RemarkKind, size, xml};
use crate::formats::text::opening;

const BASIC_LANDS: [&str; 6] = ["plains", "island", "swamp", "mountain", "forest", "wastes"];

/// Enough for a file that the user names.
pub fn resembles_a_deck(text: &str) -> bool {
    let Some(export) = read_opening(text) else { return xml::opens_a_deck(opening(text).text) };
    let capitalised = export.entries.iter().filter(|entry| entry.name.starts_with(char::is_uppercase)).count();
    let looks_like_cards = capitalised * 2 > export.entries.len() || !export.headings.is_empty();
    export.is_structured || looks_like_cards || has_signs_of_magic(&export)
}

/// Enough for a file that is only met on the way.
pub fn surely_opens_a_deck(text: &str) -> bool {
    match read_opening(text) {
        Some(export) => has_signs_of_magic(&export),
        None => xml::opens_a_deck(opening(text).text),
    }
}

/// None unless it is lines or rows, and at least half of them are cards.
fn read_opening(text: &str) -> Option<Export> {
    let opening = opening(text).text;
    let is_json_list = opening.strip_prefix('[').is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
    if opening.starts_with(['{', '<']) || is_json_list {
        return None;
    }
    let export = Export::as_stated(opening);
    let others = export.remarks.iter().filter(|remark| remark.kind == RemarkKind::Unreadable).count();
    if export.entries.is_empty() || export.entries.len() < others {
        return None;
    }
    Some(export)
}

fn has_signs_of_magic(export: &Export) -> bool {
    const FEWEST_CARDS: u64 = 30;
    let entries = &export.entries;
    let marked = entries.iter().filter(|entry| entry.has_marks).count();
    let has_marks =
        marked * 2 > entries.len() && entries.iter().all(|entry| !entry.name.starts_with(char::is_lowercase));
    let has_basic_lands = entries.iter().any(is_basic_land);
    // Either heading alone is also something that people build.
    let has_headings = export.headings.contains(&Board::Main)
        && export.headings.iter().any(|board| matches!(board, Board::Sideboard | Board::Commander));
    if has_basic_lands && (size(entries) >= FEWEST_CARDS || has_marks || has_headings) {
        return true;
    }
    (has_marks && size(entries) >= FEWEST_CARDS)
        || (has_headings && has_card_names(entries))
        || has_shape_of_deck(entries)
}

fn is_basic_land(entry: &ListEntry) -> bool {
    let name = entry.name.to_lowercase();
    BASIC_LANDS.contains(&name.strip_prefix("snow-covered ").unwrap_or(&name))
}

fn has_card_names(entries: &[ListEntry]) -> bool {
    entries.iter().filter(|entry| is_like_a_card_name(&entry.name)).count() * 2 > entries.len()
}

/// Most cards' names have several words, and the first and the last are capitalised.
fn is_like_a_card_name(name: &str) -> bool {
    let Some((_, last_word)) = name.rsplit_once(' ') else { return false };
    name.starts_with(char::is_uppercase) && last_word.starts_with(char::is_uppercase)
}

/// For a deck with no basic land, in a bare list.
fn has_shape_of_deck(entries: &[ListEntry]) -> bool {
    const FEWEST_CARDS: u64 = 60;
    const PLAYSET: u32 = 4;
    let is_mostly = |copies: u32| entries.iter().filter(|entry| entry.copies == copies).count() * 3 > entries.len();
    let is_within_limit = entries.iter().all(|entry| entry.copies <= PLAYSET);
    let is_singleton_deck = entries.iter().all(|entry| entry.copies == 1) && (99..=101).contains(&entries.len());
    size(entries) >= FEWEST_CARDS
        && is_within_limit
        && (is_mostly(PLAYSET) || is_singleton_deck)
        && has_card_names(entries)
}
