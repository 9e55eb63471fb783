//! Carries what people wrote in a file's old units over to the derived ones.

use std::ops::Range;

use serde_json::{Map, Value};

use super::unit::{NewUnit, is_blank};
use crate::formats::mtg::tree::members;
use crate::load::GameFile;

/// The fields that the notation gives each part of a unit. Any other is a house field.
const UNIT: &[&str] =
    &["u", "t_start", "t_end", "l1_range", "decision_events", "before", "stack", "after", "annotations"];
const STATE: &[&str] = &["turn", "phase", "step", "priority", "active_player", "players", "zones", "objects"];
const PLAYER: &[&str] = &["life", "mana_pool", "counters", "lands_played_this_turn", "max_hand_size"];
const OBJECT: &[&str] = &[
    "card_ref",
    "controller",
    "owner",
    "zone",
    "tapped",
    "flipped",
    "face_down",
    "counters",
    "damage_marked",
    "attached_to",
    "notes",
];
const NOTES: &[&str] = &["power", "toughness", "type"];

/// An old unit with no heir stays among the new ones, if someone wrote in it. Returns how many did.
pub(super) fn pass_on(file: &GameFile, units: &mut Vec<NewUnit>) -> usize {
    const AFTER_ALL: Range<usize> = usize::MAX..usize::MAX;
    let mut kept = Vec::new();
    for old_unit in &file.replay.units {
        let old = file.document.at(old_unit.place).to_value();
        let mut written = written_parts(&old);
        if written.is_empty() {
            continue;
        }
        let decision = old["decision_events"][0].as_i64().and_then(|number| file.replay.position_of(number));
        let Some(heir) = heir(units, decision, old_unit.events.clone()) else {
            kept.push(NewUnit { events: old_unit.events.clone().unwrap_or(AFTER_ALL), value: old });
            continue;
        };
        let heir = &mut units[heir].value;
        if let Some(annotations) = written.shift_remove("annotations") {
            merge_annotations(&mut heir["annotations"], annotations);
        }
        merge(heir, written.into());
    }
    let count = kept.len();
    units.extend(kept);
    units.sort_by_key(|unit| unit.events.start);
    count
}

/// The new unit with an old one's first decision, or else the first with any of its events.
fn heir(units: &[NewUnit], decision: Option<usize>, events: Option<Range<usize>>) -> Option<usize> {
    if let Some(decision) = decision
        && let Some(heir) = first_overlapping(units, decision..decision + 1)
    {
        return Some(heir);
    }
    first_overlapping(units, events?)
}

fn first_overlapping(units: &[NewUnit], events: Range<usize>) -> Option<usize> {
    let at = units.partition_point(|unit| unit.events.end <= events.start);
    if units.get(at)?.events.start < events.end { Some(at) } else { None }
}

/// A unit's annotations and house fields, in the unit's own shape.
fn written_parts(unit: &Value) -> Map<String, Value> {
    let mut written = house_fields(unit, UNIT);
    if let Some(annotations) = unit["annotations"].as_object()
        && !annotations.values().all(is_blank)
    {
        nest(&mut written, "annotations", annotations.clone());
    }
    for side in ["before", "after"] {
        let snapshot = &unit[side];
        let mut fields = house_fields(snapshot, STATE);
        nest(&mut fields, "players", house_fields_of_each(&snapshot["players"], PLAYER));
        nest(&mut fields, "objects", house_fields_of_each(&snapshot["objects"], OBJECT));
        nest(&mut written, side, fields);
    }
    written
}

/// For a map of players or of objects.
fn house_fields_of_each(entries: &Value, known: &[&str]) -> Map<String, Value> {
    let mut by_id = Map::new();
    for (id, entry) in members(entries) {
        let mut fields = house_fields(entry, known);
        nest(&mut fields, "notes", house_fields(&entry["notes"], NOTES));
        nest(&mut by_id, id, fields);
    }
    by_id
}

fn house_fields(value: &Value, known: &[&str]) -> Map<String, Value> {
    let unknown = members(value).filter(|(key, _)| !known.contains(&key.as_str()));
    unknown.map(|(key, value)| (key.clone(), value.clone())).collect()
}

fn nest(outer: &mut Map<String, Value>, key: &str, inner: Map<String, Value>) {
    if !inner.is_empty() {
        outer.insert(key.to_owned(), inner.into());
    }
}

/// Adds to a unit's annotations, and loses nothing of either.
fn merge_annotations(into: &mut Value, from: Value) {
    let Value::Object(more) = from else { return };
    let mut rest = Map::new();
    for (key, value) in more {
        match (into.get_mut(&key), value) {
            (Some(own), value) if is_blank(&value) || *own == value => {}
            (Some(own), value) if is_blank(own) => *own = value,
            (Some(Value::String(own)), Value::String(more)) if key == "teaching_notes" => {
                *own = format!("{own}\n{more}")
            }
            (Some(Value::Array(own)), Value::Array(more)) if key == "alternative_lines" => own.extend(more),
            (_, value) => {
                rest.insert(key, value);
            }
        }
    }
    merge(into, rest.into());
}

/// Where both have a key with different values, the second goes under `key_2`, `key_3` and so on.
fn merge(into: &mut Value, from: Value) {
    let Value::Object(own) = into else { return };
    let Value::Object(more) = from else { return };
    for (key, value) in more {
        match own.get_mut(&key) {
            Some(same) if *same == value => {}
            Some(inner) if inner.is_object() && value.is_object() => merge(inner, value),
            _ => {
                own.insert(free_key(own, &key), value);
            }
        }
    }
}

fn free_key(members: &Map<String, Value>, wanted: &str) -> String {
    let mut key = wanted.to_owned();
    let mut number = 1;
    while members.contains_key(&key) {
        number += 1;
        key = format!("{wanted}_{number}");
    }
    key
}
