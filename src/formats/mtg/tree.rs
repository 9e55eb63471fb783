//! The parts of a replay that is held as plain JSON, for the passes that change one.

use std::borrow::Cow;

use rustc_hash::FxHashMap;
use serde_json::{Map, Value};

use crate::source::Json;

/// A file as plain JSON. Some writers put `4.0` for 4, which the passes would not know for a whole number.
pub fn copy_of(root: Json) -> Value {
    let mut copy = root.to_value();
    make_numbers_whole(&mut copy);
    copy
}

fn make_numbers_whole(value: &mut Value) {
    const LARGEST_EXACT: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
    match value {
        Value::Array(items) => items.iter_mut().for_each(make_numbers_whole),
        Value::Object(members) => members.values_mut().for_each(make_numbers_whole),
        Value::Number(number) if number.is_f64() => {
            if let Some(whole) = number.as_f64().filter(|it| it.fract() == 0.0 && it.abs() <= LARGEST_EXACT) {
                *value = (whole as i64).into();
            }
        }
        _ => {}
    }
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
    holder.as_object_mut().map(|members| members.insert(key.to_owned(), value.into()));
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
    root.get_mut("initial_state").into_iter().for_each(&mut visit);
    for unit in items_mut(root, "views_l2") {
        ["before", "after"].into_iter().for_each(|key| unit.get_mut(key).into_iter().for_each(&mut visit));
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
pub fn keeper(zone: &str) -> Option<&str> {
    zone.split_once(':').map(|(player, _)| player)
}

/// The turn and the phase of a time marker.
pub fn time_of(marker: &Value) -> Option<(u64, &str)> {
    let (turn, rest) = marker.as_str()?.strip_prefix('T')?.split_once('.')?;
    Some((turn.parse().ok()?, rest.split_once(':').map_or(rest, |(phase, _)| phase)))
}

/// The owner of each object, by the first thing in the file that tells.
pub fn owners(root: &Value) -> FxHashMap<String, String> {
    let described = snapshots(root).flat_map(|snapshot| members(&snapshot["objects"]));
    let described = described.map(|(id, object)| (Some(id.as_str()), object["owner"].as_str()));
    let listed = members(&root["initial_state"]["zones"])
        .flat_map(|(name, zone)| zone_ids(zone).map(|id| (Some(id), keeper(name))));
    let logged = log(root).iter().map(|event| {
        let data = &event["data"];
        let stated = data["owner"].as_str().or_else(|| keeper(data["from"].as_str()?));
        let caster = event["a"].as_str().filter(|_| event["type"] == "CAST" || event["type"] == "PLAY_LAND");
        (subject(data).or(data["source"].as_str()), stated.or(caster).or(data["controller"].as_str()))
    });
    let mut owners = FxHashMap::default();
    for (id, owner) in described.chain(listed).chain(logged).filter_map(|(id, owner)| id.zip(owner)) {
        if !owners.contains_key(id) && owner != "P0" && super::reader::is_id(owner, 'P') {
            owners.insert(id.to_owned(), owner.to_owned());
        }
    }
    owners
}
