//! A `Deck1` tag: a deck as any program exports it, a list with semicolons, or only the deck's name.

use super::Settings;
use super::facts::{DeckGuess, UnreadableDeck};
use super::names::Names;
use super::players::plain_text;
use crate::formats::decklist::{Board, Export, RemarkKind, merged};
use crate::replay::{Deck, ReplayBuilder};
use crate::source::Json;
use crate::table::{CardId, PlayerId};

pub(super) fn read(tag: Json, player: PlayerId, settings: &Settings, names: &mut Names, builder: &mut ReplayBuilder) {
    let written = plain_text(tag);
    if is_only_a_name(written) {
        builder.replay.players[player.index()].deck_name = Some(written.to_owned());
        return;
    }
    let mut list = Export::read(written);
    if !list.is_structured {
        list = Export::read(&as_lines(written));
    }
    if let Some(fault) = list.remarks.iter().find(|remark| is_fault(remark.kind, written)) {
        builder.note(UnreadableDeck { name: fault.text.clone() }.at(tag.place()));
        return;
    }
    for remark in &list.remarks {
        if remark.kind != RemarkKind::OtherLanguage {
            builder.note(DeckGuess { name: remark.text.clone() }.at(tag.place()));
        }
    }

    let main = list_cards(&list, Board::Main, player, names, builder);
    let commanders = list_cards(&list, Board::Commander, player, names, builder);
    // These are no part of the deck, but the player may name them.
    list_cards(&list, Board::Sideboard, player, names, builder);
    list_cards(&list, Board::Companion, player, names, builder);

    let size: i64 = main.iter().map(|&(_, copies)| i64::from(copies)).sum();
    let info = &mut builder.replay.players[player.index()];
    info.deck_name = list.name;
    if size >= settings.smallest_deck {
        info.deck = Some(Deck { main, commanders, ..Deck::default() });
    }
}

fn is_only_a_name(written: &str) -> bool {
    let has_count =
        written.split_once(' ').is_some_and(|(count, _)| count.trim_end_matches('x').parse::<u32>().is_ok());
    !has_count && !written.contains([';', '\n', '\r'])
}

fn is_fault(remark: RemarkKind, written: &str) -> bool {
    match remark {
        RemarkKind::Unreadable => true,
        // A list on one line has no headings of its own making.
        RemarkKind::GuessedHeading => !written.contains(['\n', '\r']),
        _ => false,
    }
}

fn list_cards(
    list: &Export,
    board: Board,
    player: PlayerId,
    names: &mut Names,
    builder: &mut ReplayBuilder,
) -> Vec<(CardId, u32)> {
    let mut cards = Vec::new();
    for (name, copies) in merged(list.on(board).map(|card| (card.name.as_str(), card.copies))) {
        cards.push((names.add_to_deck(name, player, builder), copies));
    }
    cards
}

/// A semicolon ends an entry, and so does a comma before a count. Names with no counts at all get one each.
fn as_lines(list: &str) -> String {
    let mut text = String::new();
    for (at, letter) in list.char_indices() {
        let rest = &list[at + letter.len_utf8()..];
        // As in "Borrowing 100,000 Arrows".
        let is_in_number = list[..at].ends_with(|letter: char| letter.is_ascii_digit()) && rest.starts_with('0');
        let ends_entry = letter == ';' || (letter == ',' && starts_with_count(rest) && !is_in_number);
        text.push(if ends_entry { '\n' } else { letter });
    }
    if text.lines().any(starts_with_count) {
        return text;
    }
    text.lines().filter(|name| !name.trim().is_empty()).map(|name| format!("1 {name}\n")).collect()
}

fn starts_with_count(entry: &str) -> bool {
    entry.trim_start().starts_with(|letter: char| letter.is_ascii_digit())
}
