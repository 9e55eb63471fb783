//! The decks, the mulligans and the opening's random numbers.

use super::fields::{class_of, items};
use crate::replay::{Fact, ReplayBuilder};
use crate::source::Json;

/// What the moves need to know of the decks.
#[derive(Default)]
pub(super) struct Decks<'a> {
    /// In order of play. Empty when that is in doubt.
    pub classes: Vec<&'a str>,
    /// The cards of both, each once.
    pub cards: Vec<&'a str>,
}

/// With `is_damaged`, a line that could not be read may be what a count lacks.
pub(super) fn read<'a>(root: Json<'a>, builder: &mut ReplayBuilder, is_damaged: bool) -> Decks<'a> {
    const MOST_CARDS: usize = 60;
    let mut decks = Decks::default();
    let Some(header) = root.get("header") else { return decks };
    for (kind, key) in [("deck_list", "decks"), ("keep_list", "keep")] {
        if let Some(list) = header.get(key).filter(|list| !is_damaged || list.len() > 2) {
            builder.note(Fact::new(kind, list.item(2).unwrap_or(list).place()).values(list.len(), ()));
        }
    }
    for deck in items(header, "/decks").filter(|deck| deck.is_object()) {
        let class = class_of(deck);
        let name = class.and_then(Json::as_str).unwrap_or_default();
        if !["hero", "class", "character"].iter().any(|key| deck.withholds(key)) {
            builder.note(Fact::new("deck_class", class.unwrap_or(deck).place()).named(name));
        }
        if let Some(cards) = deck.get("cards") {
            builder.note(Fact::new("deck_cards", cards.place()).values(cards.len(), ()));
        }
        decks.classes.push(name);
        decks.cards.extend(items(deck, "/cards").filter_map(Json::as_str).take(MOST_CARDS - decks.cards.len()));
    }
    decks.cards.sort_unstable();
    decks.cards.dedup();
    // With one list or three, there is no telling whose each is.
    let keeps = header.get("keep").filter(|keeps| keeps.len() == 2).into_iter().flat_map(Json::items);
    for (keep, player) in keeps.zip(builder.replay.player_ids()) {
        let mut firsts = rustc_hash::FxHashMap::default();
        for (card, index) in keep.items().filter_map(|card| Some((card.place(), card.as_i64()?))) {
            let earlier = Some(*firsts.entry(index).or_insert(card)).filter(|&first| first != card);
            builder.note(Fact::new("kept_card", card).player(player).values(index, player.index()).earlier(earlier));
        }
    }
    let random = header.get("random");
    let first = random.and_then(|random| random.item(0));
    if !header.withholds("random") && (!is_damaged || first.is_some()) {
        let fact = Fact::new("opening_random", first.or(random).unwrap_or(header).place());
        builder.note(fact.values(first.and_then(Json::as_i64), random.map(Json::len)));
    }
    match first.map_or(Some(0), Json::as_i64).filter(|_| decks.classes.len() == 2) {
        Some(0) => {}
        Some(1) => decks.classes.reverse(),
        _ => decks.classes.clear(),
    }
    for (player, class) in builder.replay.players.iter_mut().zip(&decks.classes) {
        player.name = Some((*class).to_owned());
    }
    decks
}
