//! A decklist's cards, tags and combos, whether it is a file of its own or part of a replay.

use rustc_hash::FxHashMap;

use crate::cards::fold_name;
use crate::replay::{Combo, Deck, ReplayBuilder};
use crate::source::Json;
use crate::table::CardId;

/// The sections whose cards are played.
pub(super) const SECTIONS: [&str; 2] = ["commander", "main"];

/// What two spellings of one card share. A card of two faces goes by its first.
pub(super) fn card_key(name: &str) -> String {
    fold_name(name.split('/').next().unwrap_or(name).trim())
}

pub(super) fn listed<'a>(holder: Json<'a>, pointer: &str) -> impl Iterator<Item = Json<'a>> + use<'a> {
    holder.follow(pointer).into_iter().flat_map(Json::items)
}

pub fn read_deck(builder: &mut ReplayBuilder, list: Json) -> Deck {
    let mut deck = Deck::default();
    let mut by_key = FxHashMap::default();
    for (section, cards) in SECTIONS.into_iter().zip([&mut deck.commanders, &mut deck.main]) {
        for entry in list.get(section).into_iter().flat_map(Json::items) {
            let Some(name) = entry.text("name") else { continue };
            let Ok(copies) = u32::try_from(entry.int("quantity").unwrap_or(1)) else { continue };
            let card = builder.card(name);
            cards.push((card, copies));
            by_key.entry(card_key(name)).or_insert(card);
            let tags = entry.get("primary_mechanic").into_iter().chain(listed(entry, "/additional_mechanics"));
            for tag in tags.filter_map(Json::as_str) {
                add_tag(deck.tags.entry(card).or_default(), tag);
            }
        }
    }
    deck.combos = listed(list, "/deck_rules/combos").filter_map(|combo| read_combo(builder, &by_key, combo)).collect();
    deck
}

fn add_tag(tags: &mut Vec<String>, tag: &str) {
    /// Keeps the search for a repeat short.
    const MOST_TAGS: usize = 64;
    if !tag.is_empty() && tags.len() < MOST_TAGS && !tags.iter().any(|own| own == tag) {
        tags.push(tag.to_owned());
    }
}

/// A combo with a piece that cannot be read is left out, since it would seem complete without it.
fn read_combo(builder: &mut ReplayBuilder, by_key: &FxHashMap<String, CardId>, combo: Json) -> Option<Combo> {
    let written = combo.get("pieces")?;
    let mut pieces = Vec::new();
    for name in written.items().filter_map(Json::as_str) {
        pieces.push(by_key.get(&card_key(name)).copied().unwrap_or_else(|| builder.card(name)));
    }
    if pieces.is_empty() || pieces.len() != written.len() {
        return None;
    }
    let id = combo.text("id").or(combo.text("name"))?;
    Some(Combo {
        id: id.to_owned(),
        name: combo.text("name").unwrap_or(id).to_owned(),
        pieces,
        result: combo.text("result").unwrap_or_default().to_owned(),
        tags: listed(combo, "/tags").filter_map(Json::as_str).map(str::to_owned).collect(),
    })
}
