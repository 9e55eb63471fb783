//! Parses a sheet into the tree of PCGN's JSON: its tags under `header`, and its moves, as written, under `game`.

use super::card_list::QUOTES;
use super::header;
use super::short_form::{player_mark, turn_mark};
use crate::formats::text::Piece;
use crate::source::{Document, DocumentBuilder, Limits, SourceError};

/// As in PGN, one may close the moves.
pub(super) const RESULTS: [&str; 5] = ["1-0", "0-1", "1/2-1/2", "½-½", "*"];
const LINE_BREAKS: [char; 2] = ['\n', '\r'];

#[derive(Default)]
pub(super) struct Sheet<'a> {
    pub tags: Vec<Tag<'a>>,
    pub moves: Vec<SheetMove<'a>>,
}

pub(super) struct Tag<'a> {
    pub key: &'a str,
    pub value: Piece<'a>,
}

pub(super) struct SheetMove<'a> {
    pub whole: Piece<'a>,
    player: Option<Piece<'a>>,
    pub phrase: Piece<'a>,
}

pub(super) fn parse(text: String, limits: &Limits) -> Result<Document, SourceError> {
    SourceError::check("values", text.matches(['\n', '\r', '|', '[']).count(), limits.values)?;
    let bare = without_comments(&text);
    let sheet = Sheet::read(&bare);
    SourceError::check("events", sheet.moves.len(), limits.events)?;

    let mut tree = DocumentBuilder::new(text);
    tree.begin_object("", 0..bare.len());
    tree.begin_object("header", sheet.tags.first().map(|tag| tag.value.span()).unwrap_or_default());
    for tag in &sheet.tags {
        let key = header::known_key(tag.key).unwrap_or_else(|| tag.key.to_owned());
        tree.value(&key, &tag.value.text.replace("\\\"", "\"").into(), tag.value.span());
    }
    tree.end();
    tree.begin_array("game", sheet.moves.first().map(|first| first.whole.span()).unwrap_or_default());
    for written in &sheet.moves {
        tree.begin_object("", written.whole.span());
        if let Some(player) = written.player {
            tree.value("player", &player.text.into(), player.span());
        }
        tree.value("move", &written.phrase.text.into(), written.phrase.span());
        tree.end();
    }
    Ok(tree.finish())
}

pub fn has_comments(text: &str) -> bool {
    without_comments(text) != text
}

/// Each comment gives way to as many spaces, so that everything else stays where it is.
pub(super) fn without_comments(text: &str) -> String {
    let mut bare = String::with_capacity(text.len());
    while let Some(first) = text[bare.len()..].chars().next() {
        let rest = &text[bare.len()..];
        if let Some(length) = comment_length(rest, &bare) {
            let blanks = rest[..length].bytes().map(|byte| if matches!(byte, b'\n' | b'\r') { byte } else { b' ' });
            bare.extend(blanks.map(char::from));
        } else {
            // A tag is passed whole, since its value may hold a semicolon.
            let length = tag_length(rest).unwrap_or(first.len_utf8());
            bare.push_str(&rest[..length]);
        }
    }
    bare
}

/// Of the comment that a text starts with. `//` begins one only at the start of a line, since card names have it too.
fn comment_length(text: &str, before: &str) -> Option<usize> {
    if let Some(inside) = text.strip_prefix('{') {
        let end = inside.find(['{', '}'])?;
        return if inside[end..].starts_with('}') { Some(end + 2) } else { None };
    }
    if text.starts_with([';', '#']) || (text.starts_with("//") && ends_at_line_start(before)) {
        return Some(line_length(text));
    }
    None
}

fn ends_at_line_start(text: &str) -> bool {
    let text = text.trim_end_matches([' ', '\t']);
    text.is_empty() || text.ends_with(LINE_BREAKS)
}

fn line_length(text: &str) -> usize {
    text.find(LINE_BREAKS).unwrap_or(text.len())
}

/// Of the tag that a text starts with. Only a deck runs over several lines.
fn tag_length(text: &str) -> Option<usize> {
    const LONGEST: usize = 20_000;
    let inside = text.strip_prefix('[')?;
    let is_deck = inside.trim_start_matches(' ').get(..4).is_some_and(|key| key.eq_ignore_ascii_case("deck"));
    let mut is_quoted = false;
    let mut previous = '[';
    for (at, letter) in inside.char_indices().take(LONGEST) {
        match letter {
            ']' if !is_quoted => return Some(at + 2),
            '[' if !is_quoted || LINE_BREAKS.contains(&previous) => return None,
            '\n' | '\r' if !is_deck => return None,
            _ if QUOTES.contains(&letter) && previous != '\\' => is_quoted = !is_quoted,
            _ => {}
        }
        previous = letter;
    }
    None
}

impl<'a> Sheet<'a> {
    /// `bare` has no comments.
    pub fn read(bare: &'a str) -> Self {
        let mut sheet = Self::default();
        let whole = Piece { text: bare, start: 0 };
        let mut at = 0;
        loop {
            let rest = bare[at..].trim_start();
            if rest.is_empty() {
                return sheet;
            }
            at = bare.len() - rest.len();
            if let Some(length) = tag_length(rest)
                && let Some(tag) = read_tag(whole.part(at + 1..at + length - 1))
            {
                sheet.tags.push(tag);
                at += length;
                continue;
            }
            let length = line_length(rest);
            for cell in whole.part(at..at + length).split('|') {
                sheet.add(cell);
            }
            at += length;
        }
    }

    /// `cell` is a line, or what lies between its bars. A turn's number before it is a move of its own.
    fn add(&mut self, mut cell: Piece<'a>) {
        if RESULTS.contains(&cell.text) {
            self.tags.push(Tag { key: "Result", value: cell });
            return;
        }
        if let Some(turn) = turn_mark(cell) {
            self.moves.push(SheetMove { whole: turn.mark, player: None, phrase: turn.mark });
            cell = turn.rest;
        }
        if cell.is_empty() {
            return;
        }
        let mut written = SheetMove { whole: cell, player: None, phrase: cell };
        if let Some((player, phrase)) = player_mark(cell)
            && !phrase.is_empty()
            && !cell.text.starts_with('[')
        {
            written.player = Some(player);
            written.phrase = phrase;
        }
        self.moves.push(written);
    }
}

/// `Key "value"`, with or without the quotes. A key may have a space before its number, as in `Player 1`.
fn read_tag(inside: Piece<'_>) -> Option<Tag<'_>> {
    let (key, value) = if inside.text.contains(QUOTES) {
        inside.split_where(|letter| QUOTES.contains(&letter))
    } else {
        inside.split_where(char::is_whitespace)
    };
    let key = key.text.trim_end_matches([':', '=', ' ']);
    if !key.starts_with(char::is_alphabetic) {
        return None;
    }
    let start = value.text.len() - value.text.strip_prefix(QUOTES).unwrap_or(value.text).len();
    let end = value.text.strip_suffix(QUOTES).unwrap_or(value.text).len().max(start);
    Some(Tag { key, value: value.part(start..end) })
}
