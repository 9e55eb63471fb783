//! Carries what people wrote in a file's old units over to the derived ones.

use std::ops::Range;

use rustc_hash::FxHashMap;
use serde_json::{Map, Value};

use crate::load::GameFile;
use crate::source::Json;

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

fn old_units(file: &GameFile) -> impl Iterator<Item = Json<'_>> {
    file.replay.units.iter().map(|unit| file.document.at(unit.place))
}

pub(super) fn stack_items(file: &GameFile) -> FxHashMap<&str, Json<'_>> {
    let items = old_units(file).filter_map(|unit| unit.get("stack")).flat_map(Json::items);
    items.filter_map(|item| Some((item.text("stack")?, item))).collect()
}

/// An old unit's heir is the new one with its first decision. One with no heir stays if someone wrote in it.
pub(super) fn pass_on(file: &GameFile, units: &mut Vec<(Range<usize>, Value)>) -> Vec<String> {
    let mut kept = Vec::new();
    for (old, events) in old_units(file).zip(file.replay.units.iter().map(|unit| unit.events.clone())) {
        let mut old = old.to_value();
        let mut written = written_parts(&old);
        if written.is_empty() {
            continue;
        }
        let decided = old["decision_events"][0].as_i64().and_then(|number| file.replay.position_of(number));
        let holding = |at: usize| units.partition_point(|(range, _)| range.end <= at);
        let by_decision =
            decided.map(holding).filter(|&at| units.get(at).is_some_and(|(range, _)| Some(range.start) <= decided));
        let overlapping = |events: &Range<usize>| {
            Some(holding(events.start)).filter(|&at| units.get(at).is_some_and(|(range, _)| range.start < events.end))
        };
        let heir = by_decision.or_else(|| events.as_ref().and_then(overlapping));
        match heir.and_then(|heir| units.get_mut(heir)) {
            Some((_, heir)) => {
                if let Some(annotations) = written.shift_remove("annotations") {
                    merge_annotations(&mut heir["annotations"], annotations);
                }
                merge(heir, written.into());
            }
            None => kept.push((events.unwrap_or(usize::MAX..usize::MAX), old.take())),
        }
    }
    let note = format!("{} of its units hold no decision, but stay for what is written in them", kept.len());
    let notes = Vec::from_iter((!kept.is_empty()).then_some(note));
    units.extend(kept);
    units.sort_by_key(|(range, _)| range.start);
    notes
}

/// A unit's annotations and house fields, in the unit's own shape.
fn written_parts(unit: &Value) -> Map<String, Value> {
    let mut written = house_fields(unit, UNIT);
    let has_words = |annotations: &&Map<String, Value>| !annotations.values().all(is_blank);
    nest(&mut written, "annotations", unit["annotations"].as_object().filter(has_words).cloned().unwrap_or_default());
    for side in ["before", "after"] {
        let mut state = house_fields(&unit[side], STATE);
        for (group, known) in [("players", PLAYER), ("objects", OBJECT)] {
            let mut entries = Map::new();
            for (id, entry) in unit[side][group].as_object().into_iter().flatten() {
                let mut fields = house_fields(entry, known);
                nest(&mut fields, "notes", house_fields(&entry["notes"], NOTES));
                nest(&mut entries, id, fields);
            }
            nest(&mut state, group, entries);
        }
        nest(&mut written, side, state);
    }
    written
}

fn house_fields(value: &Value, known: &[&str]) -> Map<String, Value> {
    let members = value.as_object().into_iter().flatten().filter(|(key, _)| !known.contains(&key.as_str()));
    members.map(|(key, value)| (key.clone(), value.clone())).collect()
}

fn nest(outer: &mut Map<String, Value>, key: &str, inner: Map<String, Value>) {
    if !inner.is_empty() {
        outer.insert(key.to_owned(), inner.into());
    }
}

fn is_blank(value: &Value) -> bool {
    value.is_null() || *value == false || *value == "" || value.as_array().is_some_and(Vec::is_empty)
}

/// Adds to a unit's annotations, and loses nothing of either.
fn merge_annotations(into: &mut Value, from: Value) {
    let (Some(own), Value::Object(mut more)) = (into.as_object_mut(), from) else { return };
    more.retain(|key, value| {
        match (key.as_str(), own.get_mut(key), value) {
            (_, Some(own), value) if is_blank(value) || own == value => {}
            (_, Some(own), value) if is_blank(own) => *own = value.take(),
            ("teaching_notes", Some(Value::String(own)), Value::String(more)) => *own = format!("{own}\n{more}"),
            ("alternative_lines", Some(Value::Array(own)), Value::Array(more)) => own.append(more),
            _ => return true,
        }
        false
    });
    merge(into, more.into());
}

/// Where both have a key with different values, the second goes under `key_2`, `key_3` and so on.
fn merge(into: &mut Value, from: Value) {
    let (Some(own), Value::Object(more)) = (into.as_object_mut(), from) else { return };
    for (key, value) in more {
        match own.get_mut(&key) {
            Some(same) if *same == value => {}
            Some(inner) if inner.is_object() && value.is_object() => merge(inner, value),
            Some(_) => {
                let free =
                    (2..=own.len() + 1).map(|number| format!("{key}_{number}")).find(|key| !own.contains_key(key));
                own.extend(free.map(|key| (key, value)));
            }
            None => drop(own.insert(key, value)),
        }
    }
}

/// Adds what `from` has and `into` lacks, at any depth.
pub(super) fn fill_in(into: &mut Value, from: Value) {
    match (into, from) {
        (Value::Object(own), Value::Object(more)) => {
            more.into_iter().for_each(|(key, value)| fill_in(own.entry(key).or_insert(Value::Null), value));
        }
        (Value::Array(own), Value::Array(more)) if !own.is_empty() => {
            own.iter_mut().zip(more).for_each(|(own, value)| fill_in(own, value));
        }
        (own, from) if is_blank(own) => *own = from,
        _ => {}
    }
}
