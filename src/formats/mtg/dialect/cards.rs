//! Repairs of how a producer tells cards and tokens apart, and of its index of cards.

use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Map, Value, json};

use crate::formats::mtg::ids::is_id;
use crate::formats::mtg::tree::{self, members, members_mut, put};

/// Each key of a payload that holds an object's id, and the key of its name.
const NAMED_IDS: [(&str, &str); 4] =
    [("obj", "card_name"), ("card", "card_name"), ("source", "source_name"), ("target", "target_name")];
/// Tokens of one name that differ are filed as `Name (2)` and so on, up to this.
const MOST_VARIANTS: usize = 19;

/// A token is an object that the file describes, and that is first met in play though it was in no zone before.
pub(super) fn find_tokens(root: &Value) -> Vec<String> {
    let initial = &root["initial_state"];
    let mut met: FxHashSet<&str> = members(&initial["objects"]).map(|(id, _)| id.as_str()).collect();
    for (_, zone) in members(&initial["zones"]) {
        met.extend(tree::zone_ids(zone));
    }
    let mut tokens = first_logged_in_play(root, &mut met);

    let mut first_zones = FxHashMap::default();
    for (id, object) in objects_in_snapshots(root) {
        let first_zone = *first_zones.entry(id).or_insert(object["zone"].as_str());
        if first_zone == Some("battlefield") && met.insert(id) {
            tokens.push(id);
        }
    }
    // A card may come into play unlogged, but an earlier snapshot shows it elsewhere.
    tokens.retain(|id| matches!(first_zones.get(id), None | Some(None | Some("battlefield"))));

    // Nothing that is cast is a token, though a commander's abilities may show it first.
    let casts = tree::log(root).iter().filter(|event| event["type"] == "CAST");
    let cast: FxHashSet<&str> = casts.filter_map(|event| tree::subject(&event["data"])).collect();
    tokens.retain(|id| is_id(id, 'c') && !cast.contains(id));
    tokens.into_iter().map(str::to_owned).collect()
}

fn objects_in_snapshots(root: &Value) -> impl Iterator<Item = (&str, &Value)> {
    let objects = tree::snapshots(root).flat_map(|snapshot| members(&snapshot["objects"]));
    objects.map(|(id, object)| (id.as_str(), object))
}

/// Adds every object of the log to `met`.
fn first_logged_in_play<'a>(root: &'a Value, met: &mut FxHashSet<&'a str>) -> Vec<&'a str> {
    let mut described: FxHashSet<&str> = objects_in_snapshots(root).map(|(id, _)| id).collect();
    described.extend(members(&root["card_index"]).map(|(id, _)| id.as_str()));
    let mut in_play = Vec::new();
    for event in tree::log(root) {
        let data = &event["data"];
        for (key, name_key) in NAMED_IDS {
            let Some(id) = data[key].as_str() else { continue };
            if !met.insert(id) {
                continue;
            }
            let is_in_play = key == "source" || !takes_card_from_elsewhere(event);
            let is_called_token = data[name_key].as_str().is_some_and(|name| name.contains("Token"));
            if is_in_play && (is_called_token || described.contains(id)) {
                in_play.push(id);
            }
        }
    }
    in_play
}

fn takes_card_from_elsewhere(event: &Value) -> bool {
    let data = &event["data"];
    match event["type"].as_str() {
        Some("MOVE") => {
            let is_created = data["from"] == "none" && data["to"] == "battlefield";
            data["from"] != "battlefield" && !is_created
        }
        Some("DRAW" | "DISCARD" | "CAST" | "PLAY_LAND") => true,
        _ => false,
    }
}

/// An object's card in the new index.
struct Indexed {
    name: String,
    key: String,
}

/// Files each card under its name, and names the objects that only the index named.
pub(super) fn key_index_by_name(root: &mut Value) -> Option<String> {
    let is_object_id = |key: &String| is_id(key, 'c') || is_id(key, 't');
    let index = members_mut(root, "card_index")?;
    if !index.keys().any(is_object_id) {
        return None;
    }
    let (by_object, by_name): (Map<_, _>, Map<_, _>) =
        std::mem::take(index).into_iter().partition(|(key, _)| is_object_id(key));
    *index = by_name;
    let mut cards = FxHashMap::default();
    for (id, entry) in by_object {
        let name = entry["name"].as_str().unwrap_or(&id).to_owned();
        let key = key_for(index, &name, &entry).unwrap_or_else(|| id.clone());
        add_to_index(index, &key, entry);
        cards.insert(id, Indexed { name, key });
    }
    describe_opening_objects(root, &cards);
    tree::each_snapshot(root, |snapshot| set_card_refs(snapshot, &cards));
    name_first_mentions(root, &cards);
    Some("/card_index".to_owned())
}

/// The first key for this name that is free, or has the same card.
fn key_for(index: &Map<String, Value>, name: &str, entry: &Value) -> Option<String> {
    for variant in 1..=MOST_VARIANTS {
        let key = if variant == 1 { name.to_owned() } else { format!("{name} ({variant})") };
        if !index.get(&key).is_some_and(|other| are_different_cards(entry, other)) {
            return Some(key);
        }
    }
    None
}

fn are_different_cards(one: &Value, other: &Value) -> bool {
    for key in ["power", "toughness", "oracle_text"] {
        if one.get(key).is_some() && other.get(key).is_some() && one[key] != other[key] {
            return true;
        }
    }
    false
}

/// An entry that is there already gains the fields that it lacks.
fn add_to_index(index: &mut Map<String, Value>, key: &str, entry: Value) {
    match (index.get_mut(key), entry) {
        (Some(Value::Object(kept)), Value::Object(fields)) => {
            for (field, value) in fields {
                kept.entry(field).or_insert(value);
            }
        }
        (Some(_), _) => {}
        (None, entry) => {
            index.insert(key.to_owned(), entry);
        }
    }
}

fn describe_opening_objects(root: &mut Value, cards: &FxHashMap<String, Indexed>) {
    let Some(initial) = members_mut(root, "initial_state") else { return };
    let Some(zones) = initial.get("zones") else { return };
    let mut added = Vec::new();
    for (name, zone) in members(zones) {
        let Some(owner) = tree::zone_owner(name) else { continue };
        for id in tree::zone_ids(zone).filter(|id| cards.contains_key(*id)) {
            added.push((id.to_owned(), json!({"controller": owner, "owner": owner, "zone": name})));
        }
    }
    let Value::Object(objects) = initial.entry("objects").or_insert_with(|| json!({})) else { return };
    for (id, object) in added {
        objects.entry(id).or_insert(object);
    }
}

/// An object that goes by another name than its card's keeps that.
fn set_card_refs(snapshot: &mut Value, cards: &FxHashMap<String, Indexed>) {
    let Some(objects) = members_mut(snapshot, "objects") else { return };
    for (id, object) in objects {
        if let Some(card) = cards.get(id)
            && object["card_ref"].as_str().is_none_or(|stated| stated == card.name || stated == id)
        {
            put(object, "card_ref", card.key.as_str());
        }
    }
}

fn name_first_mentions(root: &mut Value, cards: &FxHashMap<String, Indexed>) {
    let mut named: FxHashSet<String> = members(&root["initial_state"]["objects"]).map(|(id, _)| id.clone()).collect();
    for data in tree::log_mut(root).iter_mut().filter_map(|event| event.get_mut("data")) {
        for (key, name_key) in NAMED_IDS {
            let Some(id) = data[key].as_str() else { continue };
            let Some(card) = cards.get(id) else { continue };
            if named.insert(id.to_owned()) && data.get(name_key).is_none() {
                put(data, name_key, card.name.as_str());
            }
        }
    }
}

/// A card that has transformed goes by a name that the index, which has each card as it was first seen, lacks.
pub(super) fn index_later_names(root: &mut Value) -> Option<String> {
    let mut names = IndexSet::new();
    for unit in tree::items(&root["views_l2"]) {
        for (_, object) in members(&unit["before"]["objects"]).chain(members(&unit["after"]["objects"])) {
            if let Some(name) = object["card_ref"].as_str()
                && object["zone"].as_str().is_some_and(|zone| !zone.ends_with(":library"))
                && root["card_index"].get(name).is_none()
            {
                names.insert(name.to_owned());
            }
        }
    }
    let index = members_mut(root, "card_index")?;
    if index.is_empty() || names.is_empty() {
        return None;
    }
    for name in names {
        let entry = json!({"name": name});
        index.insert(name, entry);
    }
    Some("/card_index".to_owned())
}
