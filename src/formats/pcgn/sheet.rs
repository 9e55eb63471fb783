//! Parses a sheet into the tree of PCGN's JSON: its tags under `header`, and its moves, as written, under `game`.

use super::header;
use super::phrase::{Parser, Phrase};
use super::short_form::{QUOTES, first_word, player_mark, turn_mark};
use crate::formats::text::{Piece, opening};
use crate::source::{Document, DocumentBuilder, Limits, SourceError};

/// As in PGN, one may close the moves.
const RESULTS: [&str; 5] = ["1-0", "0-1", "1/2-1/2", "½-½", "*"];

#[derive(Default)]
struct Sheet<'a> {
    tags: Vec<(&'a str, Piece<'a>)>,
    moves: Vec<Cell<'a>>,
}

struct Cell<'a> {
    whole: Piece<'a>,
    player: Option<Piece<'a>>,
    phrase: Piece<'a>,
}

/// It has one of PCGN's tags, or is mostly moves. A game of chess has such tags too.
pub(super) fn opens_a_sheet(text: &str) -> bool {
    let opening = opening(text).text;
    let mut letters = opening.chars().filter(|letter| !letter.is_whitespace());
    if matches!((letters.next(), letters.next()), (Some('{' | '['), None | Some('"' | '\'' | '{' | '}' | '/'))) {
        return false;
    }
    let bare = without_comments(opening);
    let sheet = Sheet::read(&bare);
    // In prose, a lone `*` is a bullet, and `[format NAME]` is a manual's way to write an option.
    let is_telling_tag = |&(key, value): &(&str, Piece)| {
        let before = bare[..value.start].trim_end();
        let is_first = sheet.moves.first().is_none_or(|first| value.start < first.whole.start);
        let is_score = RESULTS.contains(&value.text);
        header::known_key(key).is_some() && (before.ends_with(QUOTES) || ((is_first || is_score) && value.text != "*"))
    };
    if sheet.tags.iter().any(is_telling_tag) {
        return !sheet.tags.iter().any(|(key, _)| matches!(*key, "White" | "Black"));
    }
    let read = |cell: &Cell<'_>| {
        let mut parser = Parser::default();
        let is_plain = |zone: Piece| zone.text.chars().all(char::is_alphabetic);
        let is_telling = match parser.handwritten(cell.phrase)? {
            Phrase::Move { from, to, .. } => (is_plain(from) && is_plain(to)).then_some(true)?,
            Phrase::Play { is_land, .. } => is_land.is_some() && first_word(cell.phrase).0.text.len() > 1,
            _ => false,
        };
        Some(is_telling && parser.slip.is_none())
    };
    let moves: Vec<bool> = sheet.moves.iter().filter_map(read).collect();
    let mut telling = moves.iter().filter(|is_telling| **is_telling).count();
    // `T1` proves nothing alone, but a move after it is no accident. A bare `1.` starts any numbered list.
    let names_a_turn = |cell: &Cell| cell.phrase.text.starts_with(['T', 't']) && turn_mark(cell.phrase).is_some();
    if telling > 0 && sheet.moves.iter().any(names_a_turn) {
        telling += 1;
    }
    let quarters_needed = match telling {
        0 => return false,
        1 => 3,
        _ => 2,
    };
    moves.len() * 4 >= sheet.moves.len() * quarters_needed
}

pub(super) fn parse(text: String, limits: &Limits) -> Result<Document, SourceError> {
    SourceError::check("values", text.matches(['\n', '\r', '|', '[']).count(), limits.values)?;
    let bare = without_comments(&text);
    let sheet = Sheet::read(&bare);
    SourceError::check("events", sheet.moves.len(), limits.events)?;
    let mut tree = DocumentBuilder::new(text);
    tree.begin_object("", 0..bare.len());
    tree.begin_object("header", sheet.tags.first().map(|(_, value)| value.span()).unwrap_or_default());
    for (key, value) in &sheet.tags {
        let key = header::known_key(key).unwrap_or_else(|| (*key).to_owned());
        tree.value(&key, &value.text.replace("\\\"", "\"").into(), value.span());
    }
    tree.end();
    tree.begin_array("game", sheet.moves.first().map(|cell| cell.whole.span()).unwrap_or_default());
    for cell in &sheet.moves {
        tree.begin_object("", cell.whole.span());
        cell.player.into_iter().for_each(|player| tree.value("player", &player.text.into(), player.span()));
        tree.value("move", &cell.phrase.text.into(), cell.phrase.span());
        tree.end();
    }
    Ok(tree.finish())
}

pub fn has_comments(text: &str) -> bool {
    without_comments(text) != text
}

/// Each comment gives way to as many spaces, so that everything else stays where it is.
fn without_comments(text: &str) -> String {
    let mut bare = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let line = || rest.find(['\n', '\r']).unwrap_or(rest.len());
        let opens_line =
            || bare.trim_end_matches([' ', '\t']).chars().next_back().is_none_or(|last| "\n\r".contains(last));
        let (length, is_comment) = match first {
            '[' => (tag_length(rest).unwrap_or(1), false),
            '{' => match rest[1..].find(['{', '}']).filter(|&at| rest[1 + at..].starts_with('}')) {
                Some(at) => (at + 2, true),
                None => (1, false),
            },
            ';' | '#' => (line(), true),
            '/' if rest.starts_with("//") && opens_line() => (line(), true),
            _ => (first.len_utf8(), false),
        };
        let (part, after) = rest.split_at(length);
        if is_comment {
            bare.extend(part.bytes().map(|byte| if matches!(byte, b'\n' | b'\r') { char::from(byte) } else { ' ' }));
        } else {
            bare.push_str(part);
        }
        rest = after;
    }
    bare
}

/// Of the tag that a text starts with. Only a deck runs over several lines.
fn tag_length(text: &str) -> Option<usize> {
    const LONGEST: usize = 20_000;
    let inside = text.strip_prefix('[')?;
    let is_deck = inside.trim_start_matches(' ').get(..4).is_some_and(|key| key.eq_ignore_ascii_case("deck"));
    let (mut is_quoted, mut previous) = (false, '[');
    for (at, letter) in inside.char_indices().take(LONGEST) {
        match letter {
            ']' if !is_quoted => return Some(at + 2),
            '[' if !is_quoted || matches!(previous, '\n' | '\r') => return None,
            '\n' | '\r' if !is_deck => return None,
            _ if QUOTES.contains(&letter) && previous != '\\' => is_quoted = !is_quoted,
            _ => {}
        }
        previous = letter;
    }
    None
}

impl<'a> Sheet<'a> {
    fn read(bare: &'a str) -> Self {
        let mut sheet = Self::default();
        let whole = Piece { text: bare, start: 0 };
        let mut at = 0;
        loop {
            at = bare.len() - bare[at..].trim_start().len();
            let rest = &bare[at..];
            if rest.is_empty() {
                return sheet;
            }
            let tag =
                tag_length(rest).and_then(|length| Some((length, read_tag(whole.part(at + 1..at + length - 1))?)));
            if let Some((length, tag)) = tag {
                sheet.tags.push(tag);
                at += length;
            } else {
                let length = rest.find(['\n', '\r']).unwrap_or(rest.len());
                whole.part(at..at + length).split('|').for_each(|cell| sheet.add(cell));
                at += length;
            }
        }
    }

    fn add(&mut self, mut cell: Piece<'a>) {
        if RESULTS.contains(&cell.text) {
            return self.tags.push(("Result", cell));
        }
        if let Some((mark, _, rest)) = turn_mark(cell) {
            self.moves.push(Cell { whole: mark, player: None, phrase: mark });
            cell = rest;
        }
        if !cell.is_empty() {
            let marked = player_mark(cell).filter(|(_, phrase)| !phrase.is_empty() && !cell.text.starts_with('['));
            let (player, phrase) = marked.map_or((None, cell), |(player, phrase)| (Some(player), phrase));
            self.moves.push(Cell { whole: cell, player, phrase });
        }
    }
}

/// `Key "value"`, with or without the quotes. A key may be parted from its number, as in `Player 1`.
fn read_tag(inside: Piece<'_>) -> Option<(&str, Piece<'_>)> {
    let (key, value) = match inside.text.contains(QUOTES) {
        true => inside.split_where(|letter| QUOTES.contains(&letter)),
        false => inside.split_where(char::is_whitespace),
    };
    let opening = value.text.len() - value.text.strip_prefix(QUOTES).unwrap_or(value.text).len();
    let closing = value.text.strip_suffix(QUOTES).unwrap_or(value.text).len().max(opening);
    let key = key.text.trim_end_matches([':', '=', ' ']);
    key.starts_with(char::is_alphabetic).then(|| (key, value.part(opening..closing)))
}
