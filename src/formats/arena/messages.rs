//! Finds the match server's messages in an entry's JSON, whatever an extract has put around them or taken away.

use std::borrow::Cow;

use serde::de::DeserializeOwned;
use serde_json::{Deserializer, Map, Value};

use super::quotes::StateFinder;
use super::wire::{Deck, DeckHolder, Envelope, Message, Room};
use crate::source::{Position, Quote};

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
pub(super) fn items(json: &[u8], start: Position) -> Vec<Item> {
    let text = to_text(json);
    let mut collector = Collector { items: Vec::new(), states: StateFinder::new(&text, start) };
    let mut rest = text.as_ref();
    while rest.starts_with('{') {
        let Some(length) = collector.read_value(rest) else {
            collector.items.push(Item::Unreadable);
            break;
        };
        rest = rest[length..].trim_start_matches(|next: char| next.is_whitespace() || ",[]".contains(next));
    }
    collector.items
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

struct Collector<'a> {
    items: Vec<Item>,
    states: StateFinder<'a>,
}

impl Collector<'_> {
    /// Returns the value's length.
    fn read_value(&mut self, text: &str) -> Option<usize> {
        // Nearly all of a log has this shape, which is read without building a tree.
        if let Some((envelope, length)) = first_value::<Envelope>(text) {
            self.items.extend(unix_millis(&envelope.timestamp).map(Item::Time));
            for message in envelope.gre_to_client_event.gre_to_client_messages {
                let quote =
                    if message.game_state_message.is_some() { Some(self.states.next_in_message()) } else { None };
                self.items.push(message_item(message, quote));
            }
            return Some(length);
        }
        let (value, length) = first_value(text)?;
        self.search(&value);
        Some(length)
    }

    fn search(&mut self, value: &Value) {
        match value {
            Value::Array(members) => {
                for member in members {
                    self.search(member);
                }
            }
            Value::Object(fields) => self.search_object(value, fields),
            _ => {}
        }
    }

    fn search_object(&mut self, object: &Value, fields: &Map<String, Value>) {
        self.items.extend(unix_millis(&object["timestamp"]).map(Item::Time));
        let kind = object["type"].as_str().unwrap_or_default();
        let has_state = fields.contains_key("gameStateMessage");
        if has_state || kind.starts_with("GREMessageType_") {
            let quote = if has_state { Some(self.states.next_in_message()) } else { None };
            self.items.push(read(object, |message| message_item(message, quote)));
        } else if kind.starts_with("GameStateType_") {
            let quote = self.states.next_bare();
            let in_message = |state| Message { game_state_message: Some(state), ..Message::default() };
            self.items.push(read(object, |state| message_item(in_message(state), Some(quote))));
        } else if let Some(room) = fields.get("gameRoomInfo") {
            self.items.push(read(room, Item::Room));
        } else if let Some(answer) = fields.get("submitDeckResp").or(fields.get("SubmitDeckResp")) {
            self.items.push(read(answer, |holder: DeckHolder| Item::Sideboarded(holder.deck)));
        } else {
            for field in fields.values() {
                self.search(field);
            }
        }
    }
}

fn message_item(mut message: Message, quote: Option<Quote>) -> Item {
    if let Some(state) = &mut message.game_state_message {
        state.quote = quote.unwrap_or_default();
    }
    Item::Message(Box::new(message))
}

fn read<T: DeserializeOwned>(value: &Value, as_item: impl FnOnce(T) -> Item) -> Item {
    T::deserialize(value).map_or(Item::Unreadable, as_item)
}

/// The server counts milliseconds from 1970; the client, and older servers, count .NET ticks from the year 1.
fn unix_millis(timestamp: &Value) -> Option<u64> {
    const TICKS_AT_1970: u64 = 621_355_968_000_000_000;
    const TICKS_PER_MILLISECOND: u64 = 10_000;
    let count = timestamp.as_u64().or_else(|| timestamp.as_str()?.parse().ok())?;
    if count < TICKS_AT_1970 { Some(count) } else { Some((count - TICKS_AT_1970) / TICKS_PER_MILLISECOND) }
}
