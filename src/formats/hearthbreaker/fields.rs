//! Each value of the complete form, whichever way a file spells it.

use crate::source::Json;

/// In order of play.
pub(super) const PLAYERS: [&str; 2] = ["p1", "p2"];
pub(super) const MOVES: [&str; 6] = ["start", "end", "play", "power", "attack", "concede"];
pub(super) const CLASS_KEYS: [&str; 3] = ["hero", "class", "character"];
const CLASSES: [&str; 9] = ["Mage", "Druid", "Hunter", "Priest", "Paladin", "Warlock", "Rogue", "Shaman", "Warrior"];

/// The key that the engine reads a class or a hero from.
pub(super) fn class_key(name: &str) -> &'static str {
    if CLASSES.contains(&name) { "class" } else { "hero" }
}

pub(super) fn class_of(deck: Json) -> Option<Json> {
    CLASS_KEYS.into_iter().find_map(|key| deck.get(key))
}

pub(super) fn items<'a>(holder: Json<'a>, pointer: &str) -> impl Iterator<Item = Json<'a>> + use<'a> {
    holder.follow(pointer).into_iter().flat_map(Json::items)
}

pub(super) fn move_name(entry: Json) -> Option<&'static str> {
    match entry.text("name")? {
        "use" => Some("power"),
        name => MOVES.into_iter().find(|known| *known == name),
    }
}

/// Where a play's position in the hand is written.
pub(super) fn hand_position(entry: Json) -> Option<Json> {
    let card = entry.get("card")?;
    if card.is_object() { card.get("card_index") } else { Some(card) }
}

/// The engine takes -1 for a card that is no minion.
pub(super) fn board_position(entry: Json) -> Option<Json> {
    let index = entry.get("index")?;
    if index.as_i64()? == -1 { None } else { Some(index) }
}

/// Every character that a move names.
pub(super) fn characters(entry: Json) -> impl Iterator<Item = Json> {
    let own = ["character", "target"].into_iter().filter_map(move |key| entry.get(key));
    own.chain(items(entry, "/random")).filter(|value| value.is_object())
}

pub(super) fn minion(character: Json) -> Option<Json> {
    let minion = character.get("minion").or_else(|| character.get("index"))?;
    if minion.is_null() { None } else { Some(minion) }
}

/// How a file numbers its players, if it does.
#[derive(Clone, Copy)]
pub(super) struct Numbering {
    first: i64,
}

impl Numbering {
    /// From 1, unless the file has a player 0 and no player 2.
    pub fn of(root: Json) -> Self {
        let named = items(root, "/moves").flat_map(characters);
        let numbers: Vec<i64> = named.filter_map(|character| character.int("player")).collect();
        let counts_from_zero = numbers.contains(&0) && !numbers.contains(&2);
        Self { first: if counts_from_zero { 0 } else { 1 } }
    }

    /// An index into [`PLAYERS`].
    pub fn seat(self, character: Json) -> Option<usize> {
        let player = character.get("player")?;
        if let Some(id) = player.as_str() {
            return PLAYERS.iter().position(|&known| known == id);
        }
        let seat = usize::try_from(player.as_i64()?.checked_sub(self.first)?).ok()?;
        if seat < PLAYERS.len() { Some(seat) } else { None }
    }
}
