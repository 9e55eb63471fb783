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

pub(super) fn note_facts(builder: &mut ReplayBuilder, root: Json) {
    let sections = SECTIONS.map(|section| root.get(section));
    let entries = || sections.iter().flatten().flat_map(|section| section.items());
    let mut cards: IndexMap<String, Copies> = IndexMap::new();
    for (entry, name) in entries().filter_map(|entry| Some((entry, entry.text("name")?))) {
        let copies = cards.entry(card_key(name)).or_insert(Copies { name, first: entry, last: entry, count: 0 });
        (copies.last, copies.count) = (entry, copies.count.saturating_add(entry.int("quantity").unwrap_or(1)));
    }
    // An entry that cannot be read has its own finding, and may be any card.
    let all_have = |key| {
        let has_key = |entry: &Json| entry.get(key).is_some();
        sections.iter().all(|section| section.is_some_and(|list| list.items().filter(has_key).count() == list.len()))
    };
    if let Some(main) = root.get("main").filter(|_| all_have("quantity")) {
        let total = entries().filter_map(|entry| entry.int("quantity")).fold(0, i64::saturating_add);
        builder.note(Fact::new("deck_size", main.place()).span(main.key_span()).values(total, ()));
    }
    for Copies { name, first, last, count } in cards.values() {
        builder.note(Fact::new("deck_card", last.place()).named(*name).earlier(first.place()).values(*count, ()));
    }
    let combos = || listed(root, "/deck_rules/combos").chain(listed(root, "/deck_rules/dont_combos"));
    let mut ids = FxHashMap::default();
    for (id, name) in combos().filter_map(|combo| combo.get("id").zip(combo.text("id"))) {
        if let Some(earlier) = ids.insert(name, id.place()) {
            builder.note(Fact::new("repeated_combo_id", id.place()).named(name).earlier(earlier));
        }
    }
    if !all_have("name") {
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
