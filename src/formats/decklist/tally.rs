//! Counts a list's cards, and looks up the names and ids that its `deck_rules` use.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::deck::{SECTIONS, card_key, listed};
use crate::replay::{Fact, ReplayBuilder};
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
    let is_readable = |list: Json| list.items().filter(|entry| entry.get(key).is_some()).count() == list.len();
    SECTIONS.into_iter().all(|section| root.get(section).is_some_and(is_readable))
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
        builder.note(Fact::new("deck_size", main.place()).span(main.key_span()).values(total, ()));
    }
}

pub(super) fn note_cards(builder: &mut ReplayBuilder, root: Json) {
    for Copies { name, first, last, count } in copies_by_card(root).into_values() {
        builder.note(Fact::new("deck_card", last.place()).named(name).earlier(first.place()).values(count, ()));
    }
}

pub(super) fn note_deck_rules(builder: &mut ReplayBuilder, root: Json) {
    let cards = copies_by_card(root);
    let combos = || listed(root, "/deck_rules/combos").chain(listed(root, "/deck_rules/dont_combos"));
    let mut ids = FxHashMap::default();
    for (id, name) in combos().filter_map(|combo| combo.get("id").zip(combo.text("id"))) {
        if let Some(earlier) = ids.insert(name, id.place()) {
            builder.note(Fact::new("repeated_combo_id", id.place()).named(name).earlier(earlier));
        }
    }
    if !all_have(root, "name") {
        return;
    }
    let pieces = combos().flat_map(|combo| listed(combo, "/pieces")).map(|piece| ("unlisted_piece", piece));
    let overrides = listed(root, "/deck_rules/mulligan/card_overrides")
        .filter_map(|card| Some(("unlisted_override", card.get("name")?)));
    for (kind, written) in pieces.chain(overrides) {
        if let Some(name) = written.as_str().filter(|name| !cards.contains_key(&card_key(name))) {
            let near = did_you_mean(name, cards.values().take(MOST_SUGGESTED).map(|card| card.name));
            builder.note(Fact::new(kind, written.place()).named(name).options(near));
        }
    }
}
