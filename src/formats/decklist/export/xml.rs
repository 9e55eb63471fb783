//! A list as XML: MTGO's `.dek` and Cockatrice's `.cod`.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::{Board, Export, ListEntry, RemarkKind, card_line, heading, quoted};
use crate::formats::text::Piece;

/// The `Annotation` by which MTGO marks a commander.
pub(super) const MTGO_COMMANDER: &str = "16777728";

pub(super) fn opens_a_deck(text: &str) -> bool {
    let is_mtgo = text.contains("<Deck") && text.contains("<Cards ");
    text.trim_start().starts_with('<') && (is_mtgo || text.contains("<cockatrice_deck"))
}

/// None unless the text is XML.
pub(super) fn read(text: &str) -> Option<Export> {
    let whole = Piece::whole(text);
    if !whole.text.starts_with('<') {
        return None;
    }
    let mut export = Export { is_structured: true, ..Export::default() };
    if !opens_a_deck(text) {
        let why = "this is XML or HTML, but not MTGO's `.dek` or Cockatrice's `.cod`; export the deck as text";
        export.remark(RemarkKind::Unreadable, whole.part(0..1).span(), why);
    } else if let Err((at, why)) = read_tags(whole, &mut export) {
        let line = whole.rest(at).lines().next().unwrap_or_default();
        export.remark(RemarkKind::Unreadable, line.span(), why);
    }
    Some(export)
}

/// An error has the offset from which nothing could be read.
fn read_tags(whole: Piece, export: &mut Export) -> Result<(), (usize, String)> {
    let mut reader = Reader::from_str(whole.text);
    reader.config_mut().allow_dangling_amp = true;
    let mut zone = Board::Main;
    let mut open_tags = 0_usize;
    let mut last_tag = 0;
    loop {
        let start = reader.buffer_position() as usize;
        let event = reader.read_event().map_err(|error| (start, format!("the XML is broken here: {error}")))?;
        let written = whole.part(start..reader.buffer_position() as usize);
        let tag = match event {
            Event::Start(tag) => {
                open_tags += 1;
                tag
            }
            Event::Empty(tag) => tag,
            Event::End(_) => {
                open_tags = open_tags.saturating_sub(1);
                continue;
            }
            Event::Eof if open_tags > 0 => return Err((last_tag, "the XML stops short after this".to_owned())),
            Event::Eof => return Ok(()),
            _ => continue,
        };
        last_tag = start;
        match tag.name().into_inner() {
            "deckname" => {
                let name = whole.rest(start + written.text.len()).before('<');
                export.name = if name.is_empty() { None } else { Some(unescaped(name.text)) };
            }
            "zone" => zone = zone_named(&attribute(&tag, "name"), written, export),
            "card" => add(&attribute(&tag, "number"), &attribute(&tag, "name"), zone, written, export),
            "Cards" => add(&attribute(&tag, "Quantity"), &attribute(&tag, "Name"), mtgo_board(&tag), written, export),
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart, key: &str) -> String {
    match tag.try_get_attribute(key) {
        Ok(Some(attribute)) => unescaped(&attribute.value),
        _ => String::new(),
    }
}

/// Some exporters leave an `&` as it is.
fn unescaped(text: &str) -> String {
    unescape(text).unwrap_or(text.into()).into_owned()
}

fn zone_named(name: &str, written: Piece, export: &mut Export) -> Board {
    if let Some(board) = heading::board_named(&name.to_lowercase()) {
        return board;
    }
    let guess = format!("the zone {} is taken for no part of the deck", quoted(name));
    export.remark(RemarkKind::GuessedBoard, written.span(), guess);
    Board::Extras
}

fn mtgo_board(tag: &BytesStart) -> Board {
    if attribute(tag, "Annotation") == MTGO_COMMANDER {
        Board::Commander
    } else if attribute(tag, "Sideboard").eq_ignore_ascii_case("true") {
        Board::Sideboard
    } else {
        Board::Main
    }
}

fn add(count: &str, name: &str, board: Board, written: Piece, export: &mut Export) {
    let span = written.span();
    let Some(copies) = card_line::copies(count) else {
        return export.remark(RemarkKind::Unreadable, span, format!("expected a count, but found {}", quoted(count)));
    };
    if name.trim().is_empty() {
        return export.remark(RemarkKind::Unreadable, span, "this card has no name; export the deck as text");
    }
    let name = card_line::spelling(name);
    export.add(ListEntry { copies, name, board, span, copies_span: span, name_span: span, ..ListEntry::default() });
}
