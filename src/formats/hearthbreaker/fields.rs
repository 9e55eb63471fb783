//! Each value of the complete form, whichever way a file spells it.

use crate::source::Json;

/// In order of play.
pub(super) const PLAYERS: [&str; 2] = ["p1", "p2"];
pub(super) const MOVES: [&str; 6] = ["start", "end", "play", "power", "attack", "concede"];
const CLASSES: [&str; 9] = ["Mage", "Druid", "Hunter", "Priest", "Paladin", "Warlock", "Rogue", "Shaman", "Warrior"];

/// The key that the engine reads a class or a hero from.
pub(super) fn class_key(name: &str) -> &'static str {
    if CLASSES.contains(&name) { "class" } else { "hero" }
}

pub(super) fn class_of(deck: Json) -> Option<Json> {
    ["hero", "class", "character"].into_iter().find_map(|key| deck.get(key))
}

pub(super) fn items<'a>(holder: Json<'a>, pointer: &str) -> impl Iterator<Item = Json<'a>> + use<'a> {
    holder.follow(pointer).into_iter().flat_map(Json::items)
}

pub(super) fn move_name(entry: Json) -> Option<&'static str> {
    let name = entry.text("name").map(|name| if name == "use" { "power" } else { name })?;
    MOVES.into_iter().find(|known| *known == name)
}

/// Where a play's position in the hand is written.
pub(super) fn hand_position(entry: Json) -> Option<Json> {
    entry.get("card").and_then(|card| if card.is_object() { card.get("card_index") } else { Some(card) })
}

/// The engine takes -1 for a card that is no minion.
pub(super) fn board_position(entry: Json) -> Option<Json> {
    entry.get("index").filter(|index| index.as_i64().is_some_and(|index| index != -1))
}

/// Every character that a move names.
pub(super) fn characters(entry: Json) -> impl Iterator<Item = Json> {
    let own = ["character", "target"].into_iter().filter_map(move |key| entry.get(key));
    own.chain(items(entry, "/random")).filter(|value| value.is_object())
}

pub(super) fn minion(character: Json) -> Option<Json> {
    character.get("minion").or_else(|| character.get("index")).filter(|minion| !minion.is_null())
}

/// What a file that numbers its players calls the first.
#[derive(Clone, Copy)]
pub(super) struct Numbering(i64);

impl Numbering {
    /// From 1, unless the file has a player 0 and no player 2.
    pub fn of(root: Json) -> Self {
        let has = |number| items(root, "/moves").flat_map(characters).any(|one| one.int("player") == Some(number));
        Self(i64::from(!has(0) || has(2)))
    }

    /// An index into [`PLAYERS`].
    pub fn seat(self, character: Json) -> Option<usize> {
        let player = character.get("player")?;
        let numbered = || usize::try_from(player.as_i64()?.checked_sub(self.0)?).ok();
        PLAYERS.iter().position(|id| player.as_str() == Some(id)).or_else(numbered).filter(|&seat| seat < PLAYERS.len())
    }
}
