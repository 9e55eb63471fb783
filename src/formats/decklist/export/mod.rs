//! A decklist as a program exports it, or as someone types it: lines of text, CSV or XML.
//!
//! Reading never fails. Each form gives entries on the boards that it states; `split` then works out the boards that it
//! only hints at. Whatever is unreadable or guessed gets a remark, so that no card goes astray without a word.

mod card_line;
mod heading;
mod lines;
mod signs;
mod split;
mod table;
#[cfg(test)]
mod tests;
mod xml;

use indexmap::IndexMap;

pub(super) use signs::{resembles_a_deck, surely_opens_a_deck};

use super::deck::card_key;
use crate::source::Span;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Board {
    #[default]
    Main,
    Commander,
    Companion,
    Sideboard,
    Maybeboard,
    Tokens,
    /// Planes, attractions and whatever else is kept beside a deck.
    Extras,
}

#[derive(Debug, Clone, Default)]
pub struct ListEntry {
    pub copies: u32,
    pub name: String,
    pub board: Board,
    pub is_guessed: bool,
    pub span: Span,
    pub copies_span: Span,
    pub name_span: Span,
    /// It names a set, or bears some other mark that only a deck's export has.
    has_marks: bool,
    /// Only a blank line separates it from the cards before it.
    follows_gap: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RemarkKind {
    Unreadable,
    /// A line with no count was taken for a heading.
    GuessedHeading,
    GuessedBoard,
    OtherLanguage,
}

#[derive(Debug, Clone)]
pub struct Remark {
    pub kind: RemarkKind,
    pub span: Span,
    pub text: String,
}

#[derive(Debug, Default)]
pub struct Export {
    pub name: Option<String>,
    pub entries: Vec<ListEntry>,
    pub remarks: Vec<Remark>,
    /// It is CSV or XML.
    pub is_structured: bool,
    /// The boards that it has a heading for, even one with no cards.
    headings: Vec<Board>,
}

impl Export {
    pub fn read(text: &str) -> Self {
        let mut export = Self::as_stated(text);
        split::guess_boards(&mut export);
        let has_cards = export.size(Board::Main) + export.size(Board::Commander) > 0;
        if !has_cards && export.remarks.iter().all(|remark| remark.kind != RemarkKind::Unreadable) {
            let first_line = text.find(['\n', '\r']).unwrap_or(text.len());
            let why = "the deck has no cards; expected lines such as `4 Forest`";
            export.remark(RemarkKind::Unreadable, (0..first_line).into(), why);
        }
        export
    }

    fn as_stated(text: &str) -> Self {
        xml::read(text).or_else(|| table::read(text)).unwrap_or_else(|| lines::read(text))
    }

    pub fn on(&self, board: Board) -> impl Iterator<Item = &ListEntry> {
        self.entries.iter().filter(move |entry| entry.board == board)
    }

    pub fn size(&self, board: Board) -> u64 {
        size(self.on(board))
    }

    fn add(&mut self, entry: ListEntry) {
        if entry.copies > 0 {
            self.entries.push(entry);
        }
    }

    fn remark(&mut self, kind: RemarkKind, span: Span, text: impl Into<String>) {
        self.remarks.push(Remark { kind, span, text: text.into() });
    }
}

/// Each card once, under its first spelling, with the copies of all its printings.
pub fn merged<'a>(cards: impl Iterator<Item = (&'a str, u32)>) -> Vec<(&'a str, u32)> {
    let mut by_key = IndexMap::new();
    for (name, copies) in cards {
        let (_, total) = by_key.entry(card_key(name)).or_insert((name, 0_u32));
        *total = total.saturating_add(copies);
    }
    by_key.into_values().collect()
}

fn size<'a>(entries: impl IntoIterator<Item = &'a ListEntry>) -> u64 {
    entries.into_iter().map(|entry| u64::from(entry.copies)).sum()
}

/// Some of the user's text, for a message.
fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    if text.is_empty() {
        return "nothing".to_owned();
    }
    let letters = text.chars().take(LONGEST).map(|letter| if letter.is_control() { ' ' } else { letter });
    format!("`{}`", String::from_iter(letters))
}
