//! Finds the match server's messages in an entry's JSON, whatever an extract has put around them or taken away.

use std::borrow::Cow;

use serde::de::DeserializeOwned;
use serde_json::{Deserializer, Map, Value};

use super::wire::{Deck, DeckHolder, Envelope, Message, Room};

pub(super) enum Item {
    /// When what follows was sent, as Unix time in milliseconds.
    Time(u64),
    Message(Box<Message>),
    Room(Room),
    /// The player's deck for the next game of the match.
    Sideboarded(Deck),
    Unreadable,
}

/// What the JSON values at the start of `json` hold. They may be the members of an array.
pub(super) fn items(json: &[u8]) -> Vec<Item> {
    let text = to_text(json);
    let mut rest = text.as_ref();
    let mut items = Vec::new();
    while rest.starts_with('{') {
        let Some(length) = read_value(rest, &mut items) else {
            items.push(Item::Unreadable);
            break;
        };
        rest = rest[length..].trim_start_matches(|next: char| next.is_whitespace() || ",[]".contains(next));
    }
    items
}

/// Checking the encoding once is faster than once for each string.
pub(super) fn to_text(bytes: &[u8]) -> Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => String::from_utf8_lossy(bytes),
    }
}

/// The first JSON value of a text, and its length.
pub(super) fn first_value<T: DeserializeOwned>(text: &str) -> Option<(T, usize)> {
    let mut values = Deserializer::from_str(text).into_iter();
    let value = values.next()?.ok()?;
    Some((value, values.byte_offset()))
}

/// Returns the value's length.
fn read_value(text: &str, items: &mut Vec<Item>) -> Option<usize> {
    // Nearly all of a log has this shape, which is read without building a tree.
    if let Some((envelope, length)) = first_value::<Envelope>(text) {
        items.extend(unix_millis(&envelope.timestamp).map(Item::Time));
        for message in envelope.gre_to_client_event.gre_to_client_messages {
            items.push(Item::Message(Box::new(message)));
        }
        return Some(length);
    }
    let (value, length) = first_value(text)?;
    search(&value, items);
    Some(length)
}

fn search(value: &Value, items: &mut Vec<Item>) {
    match value {
        Value::Array(members) => {
            for member in members {
                search(member, items);
            }
        }
        Value::Object(fields) => search_object(value, fields, items),
        _ => {}
    }
}

fn search_object(object: &Value, fields: &Map<String, Value>, items: &mut Vec<Item>) {
    items.extend(unix_millis(&object["timestamp"]).map(Item::Time));
    let kind = object["type"].as_str().unwrap_or_default();
    if kind.starts_with("GREMessageType_") || fields.contains_key("gameStateMessage") {
        items.push(read(object, Item::Message));
    } else if kind.starts_with("GameStateType_") {
        let in_message = |state| Message { game_state_message: Some(state), ..Message::default() };
        items.push(read(object, |state| Item::Message(Box::new(in_message(state)))));
    } else if let Some(room) = fields.get("gameRoomInfo") {
        items.push(read(room, Item::Room));
    } else if let Some(answer) = fields.get("submitDeckResp").or(fields.get("SubmitDeckResp")) {
        items.push(read(answer, |holder: DeckHolder| Item::Sideboarded(holder.deck)));
    } else {
        for field in fields.values() {
            search(field, items);
        }
    }
}

fn read<T: DeserializeOwned>(value: &Value, as_item: impl FnOnce(T) -> Item) -> Item {
    T::deserialize(value).map_or(Item::Unreadable, as_item)
}

/// The server counts milliseconds from 1970; the client, and older servers, count .NET ticks from the year 1.
fn unix_millis(timestamp: &Value) -> Option<u64> {
    const TICKS_AT_1970: u64 = 621_355_968_000_000_000;
    const TICKS_PER_MILLISECOND: u64 = 10_000;
    let count = timestamp.as_u64().or_else(|| timestamp.as_str()?.parse().ok())?;
    Some(count.checked_sub(TICKS_AT_1970).map_or(count, |ticks| ticks / TICKS_PER_MILLISECOND))
}
