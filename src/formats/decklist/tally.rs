//! Counts a list's cards, and looks up the names and ids that its `deck_rules` use.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::deck::{SECTIONS, card_key, listed};
use super::facts::{DeckCard, DeckSize, RepeatedComboId, UnlistedOverride, UnlistedPiece};
use crate::replay::ReplayBuilder;
use crate::source::{Json, did_you_mean};

/// Looking for a near name costs time for each card, and no real deck has more than this.
const MOST_SUGGESTED: usize = 300;

/// All the entries of one card.
struct Copies<'a> {
    name: &'a str,
    first: Json<'a>,
    last: Json<'a>,
    count: i64,
}

fn entries(root: Json<'_>) -> impl Iterator<Item = Json<'_>> {
    SECTIONS.into_iter().filter_map(move |section| root.get(section)).flat_map(Json::items)
}

/// An entry that cannot be read has its own finding, and may be any card.
fn all_have(root: Json, key: &str) -> bool {
    for section in SECTIONS {
        let Some(list) = root.get(section) else { return false };
        if list.items().filter(|entry| entry.get(key).is_some()).count() != list.len() {
            return false;
        }
    }
    true
}

fn copies_by_card(root: Json<'_>) -> IndexMap<String, Copies<'_>> {
    let mut cards = IndexMap::new();
    for entry in entries(root) {
        let Some(name) = entry.text("name") else { continue };
        let copies = cards.entry(card_key(name)).or_insert(Copies { name, first: entry, last: entry, count: 0 });
        copies.last = entry;
        copies.count = copies.count.saturating_add(entry.int("quantity").unwrap_or(1));
    }
    cards
}

pub(super) fn note_size(builder: &mut ReplayBuilder, root: Json) {
    if let Some(main) = root.get("main")
        && all_have(root, "quantity")
    {
        let total = entries(root).filter_map(|entry| entry.int("quantity")).fold(0, i64::saturating_add);
        builder.note(DeckSize { stated: total, span: main.key_span() }.at(main.place()));
    }
}

pub(super) fn note_cards(builder: &mut ReplayBuilder, root: Json) {
    for Copies { name, first, last, count } in copies_by_card(root).into_values() {
        builder.note(DeckCard { name: name.to_owned(), stated: count, earlier: first.place() }.at(last.place()));
    }
}

pub(super) fn note_deck_rules(builder: &mut ReplayBuilder, root: Json) {
    let combos: Vec<Json> = listed(root, "/deck_rules/combos").chain(listed(root, "/deck_rules/dont_combos")).collect();
    note_repeated_ids(builder, &combos);
    if !all_have(root, "name") {
        return;
    }
    let cards = copies_by_card(root);
    for piece in combos.iter().flat_map(|&combo| listed(combo, "/pieces")) {
        if let Some(name) = unlisted_name(piece, &cards) {
            builder.note(UnlistedPiece { name: name.to_owned(), options: nearest(name, &cards) }.at(piece.place()));
        }
    }
    for written in listed(root, "/deck_rules/mulligan/card_overrides").filter_map(|card| card.get("name")) {
        if let Some(name) = unlisted_name(written, &cards) {
            let fact = UnlistedOverride { name: name.to_owned(), options: nearest(name, &cards) };
            builder.note(fact.at(written.place()));
        }
    }
}

fn note_repeated_ids(builder: &mut ReplayBuilder, combos: &[Json]) {
    let mut places = FxHashMap::default();
    for id in combos.iter().filter_map(|combo| combo.get("id")) {
        let Some(name) = id.as_str() else { continue };
        if let Some(earlier) = places.insert(name, id.place()) {
            builder.note(RepeatedComboId { name: name.to_owned(), earlier }.at(id.place()));
        }
    }
}

fn unlisted_name<'a>(written: Json<'a>, cards: &IndexMap<String, Copies>) -> Option<&'a str> {
    let name = written.as_str()?;
    if cards.contains_key(&card_key(name)) { None } else { Some(name) }
}

/// The deck's card that a name resembles, if there is one.
fn nearest(name: &str, cards: &IndexMap<String, Copies>) -> Vec<String> {
    let near = did_you_mean(name, cards.values().take(MOST_SUGGESTED).map(|card| card.name));
    Vec::from_iter(near.map(str::to_owned))
}
