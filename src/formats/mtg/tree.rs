//! The parts of a replay that is held as plain JSON, for the passes that change one.

use std::borrow::Cow;

use rustc_hash::FxHashMap;
use serde_json::{Map, Value};

use super::ids::is_id;

/// Some writers put `4.0` for 4, which the passes would not know for a whole number. Returns whether there were any.
pub fn make_numbers_whole(value: &mut Value) -> bool {
    const LARGEST_EXACT: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
    let mut is_changed = false;
    match value {
        Value::Array(items) => {
            for item in items {
                is_changed |= make_numbers_whole(item);
            }
        }
        Value::Object(members) => {
            for member in members.values_mut() {
                is_changed |= make_numbers_whole(member);
            }
        }
        Value::Number(number) if number.is_f64() => {
            if let Some(number) = number.as_f64()
                && number.fract() == 0.0
                && number.abs() <= LARGEST_EXACT
            {
                *value = (number as i64).into();
                is_changed = true;
            }
        }
        _ => {}
    }
    is_changed
}

/// `events` from version 1.5 on, `log_l1` before. A file with both is read from the one that has events.
pub fn log_key(root: &Value) -> &'static str {
    let has_events = root["events"].as_array().is_some_and(|events| !events.is_empty());
    if has_events || root.get("log_l1").is_none() { "events" } else { "log_l1" }
}

pub fn log(root: &Value) -> &[Value] {
    items(&root[log_key(root)])
}

pub fn log_mut(root: &mut Value) -> &mut [Value] {
    items_mut(root, log_key(root))
}

/// The pointer of an event, or of something in it.
pub fn event_pointer(root: &Value, position: usize, within: &str) -> String {
    format!("/{}/{position}{within}", log_key(root))
}

/// A text as it is, and a number, a flag or null as JSON writes it.
pub fn scalar_text(value: &Value) -> Option<Cow<'_, str>> {
    match value {
        Value::String(text) => Some(Cow::Borrowed(text)),
        Value::Array(_) | Value::Object(_) => None,
        _ => Some(Cow::Owned(value.to_string())),
    }
}

pub fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

pub fn items_mut<'a>(holder: &'a mut Value, key: &str) -> &'a mut [Value] {
    holder.get_mut(key).and_then(Value::as_array_mut).map_or(&mut [], Vec::as_mut_slice)
}

pub fn members(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

pub fn members_mut<'a>(holder: &'a mut Value, key: &str) -> Option<&'a mut Map<String, Value>> {
    holder.get_mut(key)?.as_object_mut()
}

/// Sets a member, unless the holder is no object.
pub fn put(holder: &mut Value, key: &str, value: impl Into<Value>) {
    if let Some(members) = holder.as_object_mut() {
        members.insert(key.to_owned(), value.into());
    }
}

/// Sets a member of an event's payload, unless it has none.
pub fn put_in_data(event: &mut Value, key: &str, value: impl Into<Value>) {
    if let Some(data) = event.get_mut("data") {
        put(data, key, value);
    }
}

/// Leaves out what is unknown.
pub fn without_nulls(mut object: Value) -> Value {
    if let Some(members) = object.as_object_mut() {
        members.retain(|_, value| !value.is_null());
    }
    object
}

/// Sets a member only if it is there.
pub fn restate(holder: &mut Value, key: &str, value: impl Into<Value>) {
    if let Some(stated) = holder.get_mut(key) {
        *stated = value.into();
    }
}

pub fn take(holder: &mut Value, key: &str) -> Option<Value> {
    holder.as_object_mut()?.shift_remove(key)
}

/// The opening position, then the `before` and `after` of each unit.
pub fn snapshots(root: &Value) -> impl Iterator<Item = &Value> {
    let units = items(&root["views_l2"]).iter().flat_map(|unit| [&unit["before"], &unit["after"]]);
    std::iter::once(&root["initial_state"]).chain(units)
}

pub fn each_snapshot(root: &mut Value, mut visit: impl FnMut(&mut Value)) {
    if let Some(initial) = root.get_mut("initial_state") {
        visit(initial);
    }
    for unit in items_mut(root, "views_l2") {
        for key in ["before", "after"] {
            if let Some(snapshot) = unit.get_mut(key) {
                visit(snapshot);
            }
        }
    }
}

/// The ids that a zone lists, whether it is a list or `{count, cards}`.
pub fn zone_ids(zone: &Value) -> impl Iterator<Item = &str> {
    items(zone.get("cards").unwrap_or(zone)).iter().filter_map(Value::as_str)
}

/// The id of the object that an event's payload is about.
pub fn subject(data: &Value) -> Option<&str> {
    data["obj"].as_str().or_else(|| data["card"].as_str())
}

/// The player in `P1:hand`.
pub fn zone_owner(zone: &str) -> Option<&str> {
    zone.split_once(':').map(|(player, _)| player)
}

/// Whether a zone's name has this ending, such as `:hand`.
pub fn zone_ends_with(zone: &Value, ending: &str) -> bool {
    zone.as_str().is_some_and(|zone| zone.ends_with(ending))
}

/// The turn and the phase of a time marker.
pub fn time_of(marker: &Value) -> Option<(u64, &str)> {
    let (turn, rest) = marker.as_str()?.strip_prefix('T')?.split_once('.')?;
    Some((turn.parse().ok()?, rest.split_once(':').map_or(rest, |(phase, _)| phase)))
}

/// The turn of a time marker.
pub fn turn_of(marker: &Value) -> Option<u64> {
    time_of(marker).map(|(turn, _)| turn)
}

/// The owner of each object, by the first thing in the file that tells.
pub fn owners(root: &Value) -> FxHashMap<String, String> {
    let mut owners = FxHashMap::default();
    let mut learn = |id: &str, owner: Option<&str>| {
        if let Some(owner) = owner
            && !owners.contains_key(id)
            && owner != "P0"
            && is_id(owner, 'P')
        {
            owners.insert(id.to_owned(), owner.to_owned());
        }
    };
    for snapshot in snapshots(root) {
        for (id, object) in members(&snapshot["objects"]) {
            learn(id, object["owner"].as_str());
        }
    }
    for (name, zone) in members(&root["initial_state"]["zones"]) {
        for id in zone_ids(zone) {
            learn(id, zone_owner(name));
        }
    }
    for event in log(root) {
        let data = &event["data"];
        if let Some(id) = subject(data).or(data["source"].as_str()) {
            learn(id, likely_owner(event));
        }
    }
    owners
}

/// Of the object that an event is about.
fn likely_owner(event: &Value) -> Option<&str> {
    let data = &event["data"];
    let stated = data["owner"].as_str().or_else(|| zone_owner(data["from"].as_str()?));
    let is_played = event["type"] == "CAST" || event["type"] == "PLAY_LAND";
    let player = if is_played { event["a"].as_str() } else { None };
    stated.or(player).or(data["controller"].as_str())
}
