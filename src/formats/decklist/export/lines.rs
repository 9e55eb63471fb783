//! A list of lines, each a card, a heading or a comment.

use super::card_line::{self, CardLine};
use super::heading::{self, Heading};
use super::split::is_usual_size;
use super::{Board, Export, RemarkKind, quoted};
use crate::formats::text::Piece;

#[derive(Default)]
struct Reader {
    export: Export,
    /// Of the last heading.
    board: Board,
    heading_words: String,
    is_in_about: bool,
    /// Forge heads every section, so its blank lines mean nothing.
    has_bracketed_headings: bool,
    has_cards_under_heading: bool,
    /// The board's cards are under headings of their own, such as `Creatures`.
    has_groups: bool,
    /// The commanders and the main deck so far.
    deck_size: u64,
    previous: Previous,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Previous {
    #[default]
    Start,
    Heading,
    Card,
    /// A blank line after a card.
    Gap,
}

pub(super) fn read(text: &str) -> Export {
    let lines = lines(text);
    let mut reader = Reader::default();
    for (index, &line) in lines.iter().enumerate() {
        if line.is_empty() {
            reader.blank_line();
        } else {
            let next = lines[index + 1..].iter().find(|next| !next.is_empty());
            reader.read(line, next.copied().unwrap_or_default());
        }
    }
    reader.export
}

/// The line feed of a CRLF makes no blank line, and a list that is copied from a chat may be in a fence.
fn lines(text: &str) -> Vec<Piece<'_>> {
    let is_within_break =
        |line: &Piece| line.is_empty() && text[..line.start].ends_with('\r') && text[line.start..].starts_with('\n');
    Piece::whole(text).lines().filter(|line| !is_within_break(line) && !line.text.starts_with("```")).collect()
}

impl Reader {
    fn blank_line(&mut self) {
        if self.previous == Previous::Card {
            self.previous = Previous::Gap;
        }
        if self.has_cards_under_heading && matches!(self.board, Board::Commander | Board::Companion) {
            self.open(Board::Main);
        }
    }

    fn read(&mut self, line: Piece, next: Piece) {
        let heading = heading::read(line.text);
        match heading {
            Some(Heading::Board(board)) => self.board_heading(board, line),
            Some(Heading::Translated(board)) => {
                self.board_heading(board, line);
                let why = format!("{} shows that this list is not in English", quoted(line.text));
                self.export.remark(RemarkKind::OtherLanguage, line.span(), why);
            }
            Some(Heading::About) => self.is_in_about = true,
            _ if heading::is_comment(line.text) => self.comment(line),
            Some(Heading::Group) => self.group_heading(line, next),
            None => match card_line::read(line) {
                Some(card) if !self.is_in_about || line.text.starts_with(char::is_numeric) => self.card(card),
                _ => self.other_line(line, next),
            },
        }
    }

    fn open(&mut self, board: Board) {
        self.board = board;
        self.is_in_about = false;
        self.has_cards_under_heading = false;
        self.has_groups = false;
    }

    fn board_heading(&mut self, board: Board, line: Piece) {
        self.open(board);
        self.heading_words = heading::words(line.text);
        self.has_bracketed_headings |= line.text.starts_with('[');
        self.previous = Previous::Heading;
        if !self.export.headings.contains(&board) {
            self.export.headings.push(board);
        }
    }

    /// deckstats and Cockatrice head each group of cards with a comment.
    fn comment(&mut self, line: Piece) {
        self.note_name(line.text.trim_start_matches(['/', '#', ' ']), &[':']);
        let ends_section = match self.board {
            Board::Commander | Board::Companion => true,
            Board::Tokens | Board::Extras => self.previous == Previous::Gap,
            Board::Main | Board::Sideboard | Board::Maybeboard => false,
        };
        if ends_section && self.has_cards_under_heading {
            self.open(Board::Main);
        }
        if self.previous == Previous::Gap {
            self.previous = Previous::Heading;
        }
    }

    /// Archidekt sorts its headings by name, so `Sorcery` of the main deck may follow `Sideboard`.
    fn group_heading(&mut self, line: Piece, next: Piece) {
        self.previous = Previous::Heading;
        self.is_in_about = false;
        if !self.has_cards_under_heading || self.has_groups {
            self.has_groups = true;
            return;
        }
        let is_in_doubt = matches!(self.board, Board::Sideboard | Board::Maybeboard) && !has_categories(next);
        if !is_in_doubt {
            return self.open(Board::Main);
        }
        let board = if is_usual_size(self.deck_size) {
            format!("{}, since the deck is complete without them", self.heading_words)
        } else {
            self.open(Board::Main);
            "main deck".to_owned()
        };
        let guess = format!("the cards under {} are taken for part of the {board}", quoted(line.text));
        self.export.remark(RemarkKind::GuessedBoard, line.span(), guess);
    }

    fn card(&mut self, card: CardLine) {
        let CardLine { mut entry, board, categories } = card;
        // `Tokens` is also Archidekt's category for the cards that make them.
        let is_token_maker = self.board == Board::Tokens
            && categories.first().is_some_and(|first| card_line::category_name(first) == self.heading_words);
        entry.board = board.unwrap_or(if is_token_maker { Board::Main } else { self.board });
        entry.follows_gap = self.previous == Previous::Gap && board.is_none() && !self.has_bracketed_headings;
        if matches!(entry.board, Board::Main | Board::Commander) {
            self.deck_size += u64::from(entry.copies);
        }
        self.export.add(entry);
        self.is_in_about = false;
        self.has_cards_under_heading = true;
        self.previous = Previous::Card;
    }

    /// Neither a card nor a heading that we know.
    fn other_line(&mut self, line: Piece, next: Piece) {
        if self.is_in_about {
            self.note_name(line.text, &['=', ':', ' ']);
            return;
        }
        // The last two are XMage's.
        if self.note_name(line.text, &[':', '='])
            || line.text.starts_with("LAYOUT ")
            || line.text.starts_with("AUTHOR:")
        {
            return;
        }
        let is_dressed = line.text.ends_with([':', ']']) || ends_with_a_count(line.text);
        let is_word = line.text.trim_start_matches(['[', '*']).starts_with(char::is_alphabetic);
        let stands_apart = self.previous != Previous::Card;
        let leads_on = card_line::read(next).is_some() || heading::read(next.text).is_some();
        let is_title = self.previous == Previous::Start;
        if !(is_word && (is_dressed || is_title || (stands_apart && leads_on))) {
            let found = quoted(line.text);
            let why = format!("expected a count and a card's name, as in `4 Forest`, but found {found}");
            return self.export.remark(RemarkKind::Unreadable, line.span(), why);
        }
        let is_certain = line.text.ends_with(':') || ends_with_a_count(line.text) || has_categories(next);
        if !is_certain {
            let guess = format!("{} has no count, so it is taken for a heading and not a card", quoted(line.text));
            self.export.remark(RemarkKind::GuessedHeading, line.span(), guess);
        }
        self.group_heading(line, next);
    }

    /// Whether the line gives the deck's name.
    fn note_name(&mut self, line: &str, separators: &[char]) -> bool {
        let Some((key, name)) = line.split_once(separators) else { return false };
        let is_name = key.trim().eq_ignore_ascii_case("name");
        if is_name {
            self.export.name = Some(name.trim_start_matches(separators).trim().to_owned());
        }
        is_name
    }
}

fn has_categories(line: Piece) -> bool {
    card_line::read(line).is_some_and(|card| !card.categories.is_empty())
}

/// As in `Ramp (10)`.
fn ends_with_a_count(line: &str) -> bool {
    let count = line.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    count.is_some_and(|(_, count)| count.parse::<u32>().is_ok())
}
