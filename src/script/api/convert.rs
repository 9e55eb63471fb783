//! Script values as text, numbers, lists and plain JSON.

use rhai::{Array, Dynamic, Map};
use serde_json::Value;

use super::json::Json;
use super::{Card, Cards, Event, Give, Player, Spot};

pub fn number(value: &Dynamic) -> Option<f64> {
    value.as_float().ok().or_else(|| value.as_int().ok().map(|whole| whole as f64))
}

pub fn items(value: Dynamic) -> Option<Array> {
    if value.is_unit() {
        return Some(Array::new());
    }
    if let Some(cards) = value.read_lock::<Cards>() {
        return Some(cards.iter().map(Card::give).collect());
    }
    if let Some(json) = value.read_lock::<Json>() {
        return Some(json.values());
    }
    value.try_cast()
}

pub fn from_plain(value: &Value) -> Dynamic {
    match value {
        Value::Null => Dynamic::UNIT,
        Value::Bool(flag) => (*flag).into(),
        Value::Number(number) => number.as_i64().map_or_else(|| number.as_f64().give(), Dynamic::from),
        Value::String(text) => text.as_str().into(),
        Value::Array(items) => items.iter().map(from_plain).collect(),
        Value::Object(members) => {
            members.iter().map(|(key, member)| (key.into(), from_plain(member))).collect::<Map>().into()
        }
    }
}

pub fn to_plain(value: &Dynamic) -> Value {
    /// A script can build a list that holds itself.
    const DEEPEST: usize = 32;
    plain_to_depth(value, DEEPEST)
}

fn plain_to_depth(value: &Dynamic, depth: usize) -> Value {
    let inner = |value: &Dynamic| plain_to_depth(value, depth - 1);
    if value.is_unit() || depth == 0 {
        Value::Null
    } else if let Ok(flag) = value.as_bool() {
        flag.into()
    } else if let Ok(whole) = value.as_int() {
        whole.into()
    } else if let Ok(number) = value.as_float() {
        number.into()
    } else if let Ok(items) = value.as_array_ref() {
        items.iter().map(inner).collect()
    } else if let Ok(members) = value.as_map_ref() {
        members.iter().map(|(key, member)| (key.as_str(), inner(member))).collect()
    } else if let Some(json) = value.read_lock::<Json>() {
        json.get().to_value()
    } else if let Some(cards) = value.read_lock::<Cards>() {
        cards.pile.pieces.iter().map(|&piece| cards.board.label(piece)).collect()
    } else if let Some(card) = value.read_lock::<Card>() {
        card.board.label(card.piece).into()
    } else {
        display(value).into()
    }
}

/// As a message shows it.
pub fn display(value: &Dynamic) -> String {
    if value.is_unit() {
        "?".to_owned()
    } else if let Ok(number) = value.as_float() {
        // Adding 0 turns -0 into 0.
        ((number * 100.0).round() / 100.0 + 0.0).to_string()
    } else if let Ok(items) = value.as_array_ref() {
        let flat = |item: &Dynamic| if item.is_array() { to_plain(item).to_string() } else { display(item) };
        items.iter().map(flat).collect::<Vec<_>>().join(", ")
    } else if let Some(player) = value.read_lock::<Player>() {
        player.board.replay().player(player.id).id.to_string()
    } else if let Some(card) = value.read_lock::<Card>() {
        card.title()
    } else if let Some(cards) = value.read_lock::<Cards>() {
        cards.pile.pieces.iter().map(|&piece| cards.board.label(piece)).collect::<Vec<_>>().join(", ")
    } else if let Some(event) = value.read_lock::<Event>() {
        event.title()
    } else if let Some(spot) = value.read_lock::<Spot>() {
        spot.describe()
    } else if value.is::<Json>() || value.is_map() {
        to_plain(value).to_string()
    } else {
        value.to_string()
    }
}
