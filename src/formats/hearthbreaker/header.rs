//! The decks, the mulligans and the opening's random numbers.

use rustc_hash::FxHashMap;

use super::facts::{DeckCards, DeckClass, DeckList, KeepList, KeptCard, OpeningRandom};
use super::fields::{CLASS_KEYS, class_of, items};
use crate::replay::ReplayBuilder;
use crate::source::{Json, Place};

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
    let Some(header) = root.get("header") else { return Decks::default() };
    if let Some((stated, place)) = count_of(header, "decks", is_damaged) {
        builder.note(DeckList { stated }.at(place));
    }
    if let Some((stated, place)) = count_of(header, "keep", is_damaged) {
        builder.note(KeepList { stated }.at(place));
    }
    let mut decks = read_decks(header, builder);
    read_keeps(header, builder);
    // The first random number says which of the two decks starts.
    match read_opening_random(header, builder, is_damaged) {
        Some(0) if decks.classes.len() == 2 => {}
        Some(1) if decks.classes.len() == 2 => decks.classes.reverse(),
        _ => decks.classes.clear(),
    }
    for (player, class) in builder.replay.players.iter_mut().zip(&decks.classes) {
        player.name = Some((*class).to_owned());
    }
    decks
}

/// The length of a list that should have two items, and where to point: at the third, if it has one.
fn count_of(header: Json, key: &str, is_damaged: bool) -> Option<(usize, Place)> {
    let list = header.get(key)?;
    if is_damaged && list.len() <= 2 {
        return None;
    }
    Some((list.len(), list.item(2).unwrap_or(list).place()))
}

fn read_decks<'a>(header: Json<'a>, builder: &mut ReplayBuilder) -> Decks<'a> {
    const MOST_CARDS: usize = 60;
    let mut decks = Decks::default();
    for deck in items(header, "/decks").filter(|deck| deck.is_object()) {
        let class = class_of(deck);
        let name = class.and_then(Json::as_str).unwrap_or_default();
        if !CLASS_KEYS.iter().any(|key| deck.withholds(key)) {
            builder.note(DeckClass { name: name.to_owned() }.at(class.unwrap_or(deck).place()));
        }
        if let Some(cards) = deck.get("cards") {
            builder.note(DeckCards { stated: cards.len() }.at(cards.place()));
        }
        decks.classes.push(name);
        decks.cards.extend(items(deck, "/cards").filter_map(Json::as_str).take(MOST_CARDS - decks.cards.len()));
    }
    decks.cards.sort_unstable();
    decks.cards.dedup();
    decks
}

fn read_keeps(header: Json, builder: &mut ReplayBuilder) {
    let Some(keeps) = header.get("keep") else { return };
    // With one list or three, there is no telling whose each is.
    if keeps.len() != 2 {
        return;
    }
    for (keep, player) in keeps.items().zip(builder.replay.player_ids()) {
        let mut firsts = FxHashMap::default();
        for card in keep.items() {
            let Some(stated) = card.as_i64() else { continue };
            let earlier = firsts.get(&stated).copied();
            firsts.entry(stated).or_insert(card.place());
            builder.note(KeptCard { player, stated, expected: player.index(), earlier }.at(card.place()));
        }
    }
}

/// Gives the first number, which is 0 if there are none.
fn read_opening_random(header: Json, builder: &mut ReplayBuilder, is_damaged: bool) -> Option<i64> {
    let random = header.get("random");
    let first = random.and_then(|random| random.item(0));
    if !header.withholds("random") && (!is_damaged || first.is_some()) {
        let fact = OpeningRandom { stated: first.and_then(Json::as_i64), expected: random.map(Json::len) };
        builder.note(fact.at(first.or(random).unwrap_or(header).place()));
    }
    match first {
        Some(first) => first.as_i64(),
        None => Some(0),
    }
}
