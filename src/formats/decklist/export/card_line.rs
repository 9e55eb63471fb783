//! One card's line: a count, a name, and what each program adds to them.
//!
//! - Arena, Moxfield: `4 Name (M20) 12 *F* #tag`
//! - Archidekt: `4x Name (m20) 12 *F* [Maybeboard{noDeck},Ramp] ^Label,#37d67a^`
//! - deckstats: `1 [M20#12] Name #!Commander`
//! - Cockatrice: `SB: 4 Name`
//! - Forge: `4 Name+|M20|1`

use indexmap::IndexSet;

use super::{Board, ListEntry, heading};
use crate::formats::text::Piece;

/// A larger number is no count of cards.
const MOST_COPIES: u32 = 9999;
const TIMES: [char; 3] = ['x', 'X', '×'];

pub(super) struct CardLine {
    pub entry: ListEntry,
    /// What the line itself says, which outranks any heading.
    pub board: Option<Board>,
    /// Archidekt's, of which the first may be the heading above.
    pub categories: Vec<String>,
}

pub(super) fn read(line: Piece) -> Option<CardLine> {
    let (prefix, rest) = split_prefix(line);
    let count = leading_count(rest).or_else(|| trailing_count(rest));
    let (name, marks) = split_name(count.map_or(rest, |count| count.card));
    let marks_text = marks.text.to_lowercase();
    let categories = categories(&marks_text);
    let board = prefix.or(board_of_marks(&marks_text)).or(board_of_categories(&categories));
    let mut words = marks.text.split_whitespace();
    let has_printing = words.next().is_some_and(|word| word.starts_with('(')) && words.next().is_some();
    // With no count, only these tell a card from a heading or a slip.
    let is_plainly_a_card = (has_printing || board == Some(Board::Commander) || board == Some(Board::Companion))
        && name.text.starts_with(char::is_alphabetic);
    if name.is_empty() || (count.is_none() && !is_plainly_a_card) {
        return None;
    }
    let entry = ListEntry {
        copies: count.map_or(1, |count| count.copies),
        name: spelling(name.text),
        span: line.span(),
        copies_span: count.map_or(name, |count| count.written).span(),
        name_span: name.span(),
        has_marks: has_printing || board.is_some() || marks.text.starts_with('|'),
        ..ListEntry::default()
    };
    Some(CardLine { entry, board, categories })
}

/// Takes off a board's name and its colon, as in `SB: 2 Name`.
fn split_prefix(line: Piece) -> (Option<Board>, Piece) {
    if let Some((word, rest)) = line.split_once(':')
        && let Some(board) = heading::board_named(&word.text.to_lowercase())
    {
        return (Some(board), rest);
    }
    (None, line)
}

#[derive(Clone, Copy)]
struct Count<'a> {
    copies: u32,
    written: Piece<'a>,
    /// The rest of the line.
    card: Piece<'a>,
}

/// `4`, `4x` or `x4`; and `4.0`, as a spreadsheet has it.
pub(super) fn copies(written: &str) -> Option<u32> {
    let number = written.trim_matches(TIMES);
    let number = match number.split_once(['.', ',']) {
        Some((whole, "0" | "00")) => whole,
        _ => number,
    };
    let copies = number.parse().ok()?;
    if copies <= MOST_COPIES { Some(copies) } else { None }
}

fn leading_count(line: Piece) -> Option<Count> {
    let (written, mut card) = line.split_where(char::is_whitespace);
    let (word, after) = card.split_where(char::is_whitespace);
    if word.text == "x" || word.text == "×" {
        card = after;
    }
    Some(Count { copies: copies(written.text)?, written, card })
}

/// `Forest x4`.
fn trailing_count(line: Piece) -> Option<Count> {
    let at = line.text.rfind([' ', '\t'])?;
    let written = line.rest(at);
    if !written.text.starts_with(TIMES) {
        return None;
    }
    Some(Count { copies: copies(written.text)?, written, card: line.part(0..at) })
}

/// The name, and all that follows it.
pub(super) fn split_name(mut card: Piece) -> (Piece, Piece) {
    if card.text.starts_with('[')
        && let Some((_, after_set)) = card.split_once(']')
    {
        card = after_set;
    }
    let mut end = card.text.find(['|', '\t']).unwrap_or(card.text.len());
    let mut rest = card;
    while !rest.is_empty() {
        let (word, after) = rest.split_where(char::is_whitespace);
        if word.text.starts_with(['*', '[', '#', '<', '^']) || is_set_code(word.text, after.text) {
            end = end.min(word.start - card.start);
            break;
        }
        rest = after;
    }
    (card.part(0..end), card.rest(end))
}

/// A few names end in a word in brackets, which unlike a set's code has mixed case and no number after it.
fn is_set_code(word: &str, after: &str) -> bool {
    const LONGEST: usize = 8;
    let Some(code) = word.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) else { return false };
    let is_plain = code.len() <= LONGEST && code.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_');
    let has_one_case = code == code.to_uppercase() || code == code.to_lowercase();
    is_plain && (has_one_case || after.starts_with(|first: char| first.is_ascii_digit()))
}

/// Faces are separated by `/` in MTGO, ` / ` in Moxfield and ` /// ` in Arena, and a reversible printing repeats one.
pub(super) fn spelling(written: &str) -> String {
    let words: Vec<&str> = written.trim_end_matches('+').split_whitespace().collect();
    let name = words.join(" ");
    // A few names have slashes of their own, as in `AB//cd` and `Call: This/That`.
    if !name.contains(" /") && (name.contains("//") || name.contains(':')) {
        return name;
    }
    let faces: IndexSet<&str> = name.split('/').map(str::trim).filter(|face| !face.is_empty()).collect();
    Vec::from_iter(faces).join(" // ")
}

fn board_of_marks(marks: &str) -> Option<Board> {
    let has = |mark: &str| marks.split([' ', '#']).any(|word| word == mark);
    if has("*cmdr*") || has("!commander") {
        Some(Board::Commander)
    } else if has("*cmpn*") || has("!companion") {
        Some(Board::Companion)
    } else {
        None
    }
}

fn categories(marks: &str) -> Vec<String> {
    let before_comment = marks.split(" #").next().unwrap_or(marks);
    let lists = before_comment.split('[').skip(1).filter_map(|rest| rest.split(']').next());
    lists.flat_map(|list| list.split(',')).map(|category| category.trim().to_owned()).collect()
}

/// Each is in lower case, with flags such as `{nodeck}`. Any but these few is the owner's label for cards of the deck.
pub(super) fn board_of_categories(categories: &[String]) -> Option<Board> {
    let has = |name: &str| categories.iter().any(|category| category_name(category) == name);
    if has("maybeboard") {
        Some(Board::Maybeboard)
    } else if has("sideboard") {
        Some(Board::Sideboard)
    } else if has("tokens & extras") || categories.iter().any(|category| category.contains("{nodeck}")) {
        Some(Board::Extras)
    } else if has("commander") || has("commanders") {
        Some(Board::Commander)
    } else {
        None
    }
}

pub(super) fn category_name(category: &str) -> &str {
    category.split('{').next().unwrap_or(category).trim()
}
