//! Repairs of how a producer tells cards and tokens apart.

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Map, Value, json};

use super::Reading;
use crate::formats::mtg::reader::is_id;
use crate::formats::mtg::tree::{self, members, members_mut, put};
use crate::table::Players;

/// Each key of a payload that holds an object's id, and the key of its name.
const NAMED_IDS: [(&str, &str); 4] =
    [("obj", "card_name"), ("card", "card_name"), ("source", "source_name"), ("target", "target_name")];

/// An object filed as `c4_library_3` is `c4`, and the zones are those that the objects give.
pub(super) fn key_objects_by_id(root: &mut Value) -> Option<String> {
    let initial = root.get_mut("initial_state")?;
    let seats: Vec<String> = members(&initial["players"]).map(|(id, _)| id.clone()).take(Players::MOST).collect();
    let own_id = |key: &str| key.split_once('_').map(|(id, _)| id.to_owned()).filter(|id| is_id(id, 'c'));
    let objects = members_mut(initial, "objects").filter(|objects| objects.keys().any(|key| own_id(key).is_some()))?;
    *objects = std::mem::take(objects).into_iter().map(|(key, object)| (own_id(&key).unwrap_or(key), object)).collect();
    let mut zones: indexmap::IndexMap<String, Vec<&str>> = indexmap::IndexMap::new();
    for (id, object) in objects.iter() {
        object["zone"].as_str().into_iter().for_each(|zone| zones.entry(zone.to_owned()).or_default().push(id));
    }
    // A zone with no objects is empty. The command zone is not looked at, so it stays unknown.
    let mut zones = json!(zones);
    for player in seats {
        for kind in ["hand", "graveyard", "exile", "battlefield"] {
            let name = format!("{player}:{kind}");
            if zones.get(&name).is_none() {
                put(&mut zones, &name, json!([]));
            }
        }
    }
    if members(&initial["zones"]).next().is_none() {
        put(initial, "zones", zones);
    }
    Some("/initial_state/objects".to_owned())
}

/// A token is an object that the file describes, and that is first met in play though it was in no zone before.
pub(super) fn find_tokens(root: &Value, reading: &mut Reading) -> Option<String> {
    let initial = &root["initial_state"];
    let zones = || members(&initial["zones"]).flat_map(|(_, zone)| tree::zone_ids(zone));
    let mut met: FxHashSet<&str> = members(&initial["objects"]).map(|(id, _)| id.as_str()).chain(zones()).collect();
    let pictured = || tree::snapshots(root).flat_map(|snapshot| members(&snapshot["objects"]));
    let described: FxHashSet<&str> =
        pictured().chain(members(&root["card_index"])).map(|(id, _)| id.as_str()).collect();
    let mut in_play = Vec::new();
    for event in tree::log(root) {
        let data = &event["data"];
        let from_elsewhere = match event["type"].as_str() {
            Some("MOVE") => data["from"] != "battlefield" && (data["from"] != "none" || data["to"] != "battlefield"),
            kind => matches!(kind, Some("DRAW" | "DISCARD" | "CAST" | "PLAY_LAND")),
        };
        for (key, name_key) in NAMED_IDS {
            let Some(id) = data[key].as_str().filter(|id| met.insert(id)) else { continue };
            let is_named_token = data[name_key].as_str().is_some_and(|name| name.contains("Token"));
            if (!from_elsewhere || key == "source") && (is_named_token || described.contains(id)) {
                in_play.push(id);
            }
        }
    }
    // A card may come into play unlogged, but an earlier snapshot shows it elsewhere.
    let mut first_zones = FxHashMap::default();
    for (id, object) in pictured() {
        let zone = *first_zones.entry(id.as_str()).or_insert(object["zone"].as_str());
        in_play.extend(Some(id.as_str()).filter(|id| zone == Some("battlefield") && met.insert(id)));
    }
    let was_elsewhere = |id| first_zones.get(id).copied().flatten().is_some_and(|zone| zone != "battlefield");
    // Nor is anything that is cast, though a commander's abilities may show it first.
    let casts = tree::log(root).iter().filter(|event| event["type"] == "CAST");
    let cast: FxHashSet<&str> = casts.filter_map(|event| tree::subject(&event["data"])).collect();
    in_play.retain(|id| is_id(id, 'c') && !was_elsewhere(*id) && !cast.contains(id));
    reading.tokens.extend(in_play.into_iter().map(str::to_owned));
    // The fold notes where the first one turns up.
    None
}

/// Files each card under its name, and names the objects that only the index named.
pub(super) fn key_index_by_name(root: &mut Value) -> Option<String> {
    let is_object = |key: &String| is_id(key, 'c') || is_id(key, 't');
    let index = members_mut(root, "card_index").filter(|index| index.keys().any(is_object))?;
    let (by_object, by_name): (Map<_, _>, Map<_, _>) =
        std::mem::take(index).into_iter().partition(|(key, _)| is_object(key));
    *index = by_name;
    // Each object's name, and its key in the new index.
    let mut cards: FxHashMap<String, (String, String)> = FxHashMap::default();
    for (id, entry) in by_object {
        let name = entry["name"].as_str().unwrap_or(&id).to_owned();
        // Tokens of one name may differ.
        let differs = |other: &Value| {
            let stated = |key: &&str| entry.get(key).zip(other.get(key)).is_some_and(|(own, other)| own != other);
            ["power", "toughness", "oracle_text"].iter().any(stated)
        };
        let keys = std::iter::once(name.clone()).chain((2..20).map(|number| format!("{name} ({number})")));
        let key = keys.into_iter().find(|key| !index.get(key).is_some_and(differs)).unwrap_or_else(|| id.clone());
        if let Some(kept) = index.entry(&key).or_insert_with(|| entry.clone()).as_object_mut() {
            for (field, value) in members(&entry) {
                kept.entry(field).or_insert_with(|| value.clone());
            }
        }
        cards.insert(id, (name, key));
    }
    describe_opening_objects(root, &cards);
    let mut named = FxHashSet::default();
    tree::each_snapshot(root, |snapshot| {
        for (id, object) in members_mut(snapshot, "objects").into_iter().flatten() {
            let Some((name, key)) = cards.get(id) else { continue };
            if object["card_ref"].as_str().is_none_or(|stated| stated == name || stated == id) {
                put(object, "card_ref", key.as_str());
            }
        }
    });
    named.extend(members(&root["initial_state"]["objects"]).map(|(id, _)| id.clone()));
    for data in tree::log_mut(root).iter_mut().filter_map(|event| event.get_mut("data")) {
        for (key, name_key) in NAMED_IDS {
            let Some((id, (name, _))) = data[key].as_str().and_then(|id| cards.get_key_value(id)) else { continue };
            if named.insert(id.clone()) && data.get(name_key).is_none() {
                put(data, name_key, name.as_str());
            }
        }
    }
    Some("/card_index".to_owned())
}

fn describe_opening_objects(root: &mut Value, cards: &FxHashMap<String, (String, String)>) -> Option<()> {
    let initial = root.get_mut("initial_state")?.as_object_mut()?;
    let mut added = Vec::new();
    for (name, zone) in members(initial.get("zones")?) {
        let Some(owner) = tree::keeper(name) else { continue };
        let known = tree::zone_ids(zone).filter(|id| cards.contains_key(*id));
        added.extend(known.map(|id| (id.to_owned(), json!({"controller": owner, "owner": owner, "zone": name}))));
    }
    let objects = initial.entry("objects").or_insert_with(|| json!({})).as_object_mut()?;
    for (id, object) in added {
        objects.entry(id).or_insert(object);
    }
    Some(())
}
