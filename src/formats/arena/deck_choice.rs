//! The call with which a player enters a deck in an event. It is the only place that has the deck's name.
//!
//! Its parts are JSON inside strings, and their names and depth have changed several times:
//!
//! | Call | Event | Deck |
//! |---|---|---|
//! | `Event.DeckSubmit`, `Event.DeckSubmitV3` | `params.eventName` | `params.deck` |
//! | `Event_SetDeck` | `Payload.EventName` | `Payload.Summary`, `Payload.Deck` |
//! | `EventSetDeckV2` and later | `EventName` | `LogSummary`, `Deck` |

use serde_json::Value;

use super::messages::{first_value, to_text};
use super::wire::Deck;

/// No deck has more copies of a card.
const MOST_COPIES: u32 = 250;

#[derive(Default)]
pub(super) struct DeckChoice {
    pub event: String,
    pub name: Option<String>,
    pub deck: Deck,
}

impl DeckChoice {
    pub fn read(json: &[u8]) -> Self {
        let mut choice = Self::default();
        choice.read_text(&to_text(json));
        choice
    }

    fn read_text(&mut self, json: &str) {
        if let Some((part @ Value::Object(_), _)) = first_value(json) {
            self.read_part(&part);
        }
    }

    fn read_part(&mut self, part: &Value) {
        let Some(members) = part.as_object() else { return };
        for (key, value) in members {
            match (key.to_ascii_lowercase().as_str(), value) {
                ("eventname", Value::String(event)) => self.event.clone_from(event),
                ("name", Value::String(name)) => self.name = Some(name.clone()),
                ("maindeck", Value::Array(list)) => self.deck.deck_cards = cards(list),
                ("sideboard", Value::Array(list)) => self.deck.sideboard_cards = cards(list),
                ("commandzone", Value::Array(list)) => self.deck.commander_cards = cards(list),
                ("commandzonegrpids", Value::Array(ids)) => {
                    self.deck.commander_cards = ids.iter().filter_map(number).collect();
                }
                ("request" | "payload" | "params" | "summary" | "deck", _) => match value {
                    Value::String(json) => self.read_text(json),
                    _ => self.read_part(value),
                },
                _ => {}
            }
        }
    }
}

/// An id for each copy. The list has an object for each card, or else ids and quantities in turn.
fn cards(list: &[Value]) -> Vec<u32> {
    let mut ids = Vec::new();
    let mut members = list.iter();
    while let Some(member) = members.next() {
        let (id, quantity) = match member {
            Value::Object(card) => (card.get("cardId").or(card.get("id")), card.get("quantity")),
            id => (Some(id), members.next()),
        };
        if let Some(id) = id.and_then(number)
            && let Some(quantity) = quantity.and_then(number)
        {
            ids.extend(std::iter::repeat_n(id, quantity.min(MOST_COPIES) as usize));
        }
    }
    ids
}

fn number(value: &Value) -> Option<u32> {
    match value {
        Value::String(digits) => digits.parse().ok(),
        _ => value.as_u64()?.try_into().ok(),
    }
}
