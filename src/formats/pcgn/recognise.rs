//! Tells PCGN and sheets from other files.

use super::card_list::QUOTES;
use super::header;
use super::phrase::{Parser, Phrase};
use super::sheet::{RESULTS, Sheet, SheetMove, Tag, without_comments};
use super::short_form::{first_word, turn_mark};
use crate::formats::text::{Piece, opening};
use crate::source::Json;

/// A list of games goes by its first.
pub(super) fn is_pcgn_json(root: Json) -> bool {
    let game = root.item(0).unwrap_or(root);
    let tags = ["/header/Event", "/header/Player1", "/header/Result"];
    let has_tag = tags.iter().any(|tag| game.follow(tag).is_some());
    let has_both_parts =
        game.get("header").is_some_and(Json::is_object) && game.get("game").is_some_and(Json::is_array);
    let mut first_moves = ["/game/0/move", "/game/0/event"].iter().filter_map(|first| game.follow(first)?.as_str());
    has_tag || has_both_parts || first_moves.any(|text| text.contains('>'))
}

/// It has one of PCGN's tags, or is mostly moves.
pub(super) fn opens_a_sheet(text: &str) -> bool {
    let opening = opening(text).text;
    if opens_json(opening) {
        return false;
    }
    let bare = without_comments(opening);
    let sheet = Sheet::read(&bare);
    if sheet.tags.iter().any(|tag| is_telling_tag(tag, &sheet, &bare)) {
        let is_chess = sheet.tags.iter().any(|tag| matches!(tag.key, "White" | "Black"));
        return !is_chess;
    }
    is_mostly_moves(&sheet)
}

fn opens_json(text: &str) -> bool {
    let mut letters = text.chars().filter(|letter| !letter.is_whitespace());
    matches!(letters.next(), Some('{' | '[')) && matches!(letters.next(), None | Some('"' | '\'' | '{' | '}' | '/'))
}

/// In prose, a lone `*` is a bullet, and `[format NAME]` is a manual's way to write an option.
fn is_telling_tag(tag: &Tag, sheet: &Sheet, text: &str) -> bool {
    if header::known_key(tag.key).is_none() {
        return false;
    }
    let is_quoted = text[..tag.value.start].trim_end().ends_with(QUOTES);
    let is_before_moves = sheet.moves.first().is_none_or(|first| tag.value.start < first.whole.start);
    let is_score = RESULTS.contains(&tag.value.text);
    is_quoted || ((is_before_moves || is_score) && tag.value.text != "*")
}

/// How much a line says that its text is a sheet.
#[derive(PartialEq, Eq)]
enum Evidence {
    None,
    /// It reads as a move, but so might a line of prose.
    Weak,
    Strong,
}

/// The fewer moves that could be nothing else, the more of the lines must read as moves at all.
fn is_mostly_moves(sheet: &Sheet) -> bool {
    let evidence: Vec<Evidence> = sheet.moves.iter().map(evidence_of).collect();
    let readable = evidence.iter().filter(|&each| *each != Evidence::None).count();
    let mut strong = evidence.iter().filter(|&each| *each == Evidence::Strong).count();
    // `T1` proves nothing alone, but a move after it is no accident. A bare `1.` starts any numbered list.
    if strong > 0 && sheet.moves.iter().any(names_a_turn) {
        strong += 1;
    }
    let quarters_needed = match strong {
        0 => return false,
        1 => 3,
        _ => 2,
    };
    readable * 4 >= sheet.moves.len() * quarters_needed
}

fn evidence_of(line: &SheetMove) -> Evidence {
    let mut parser = Parser::default();
    let is_telling = match parser.handwritten(line.phrase) {
        None => return Evidence::None,
        Some(Phrase::Move { from, to, .. }) if !is_word(from) || !is_word(to) => return Evidence::None,
        Some(Phrase::Move { .. }) => true,
        Some(Phrase::Play { is_land, .. }) => is_land.is_some() && first_word(line.phrase).0.text.len() > 1,
        Some(_) => false,
    };
    if is_telling && parser.slip.is_none() { Evidence::Strong } else { Evidence::Weak }
}

fn is_word(text: Piece) -> bool {
    text.text.chars().all(char::is_alphabetic)
}

fn names_a_turn(line: &SheetMove) -> bool {
    line.phrase.text.starts_with(['T', 't']) && turn_mark(line.phrase).is_some()
}
