//! Repairs of the opening position.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use serde_json::{Map, Value, json};

use super::normalization::Normalization;
use crate::formats::mtg::ids::is_id;
use crate::formats::mtg::tree::{self, members, members_mut, put, zone_ends_with};
use crate::table::Players;

/// An object filed as `c4_library_3` is `c4`, and the zones are those that the objects give.
pub(super) fn key_objects_by_id(root: &mut Value) -> Option<String> {
    let initial = root.get_mut("initial_state")?;
    let seats: Vec<String> = members(&initial["players"]).map(|(id, _)| id.clone()).take(Players::MOST).collect();
    let objects = members_mut(initial, "objects")?;
    if objects.keys().all(|key| id_in_key(key).is_none()) {
        return None;
    }
    for (key, object) in std::mem::take(objects) {
        objects.insert(id_in_key(&key).unwrap_or(&key).to_owned(), object);
    }
    let zones = zones_of(objects, &seats);
    if members(&initial["zones"]).next().is_none() {
        put(initial, "zones", zones);
    }
    Some("/initial_state/objects".to_owned())
}

fn id_in_key(key: &str) -> Option<&str> {
    let (id, _) = key.split_once('_')?;
    if is_id(id, 'c') { Some(id) } else { None }
}

fn zones_of(objects: &Map<String, Value>, seats: &[String]) -> Value {
    let mut zones: IndexMap<String, Vec<&str>> = IndexMap::new();
    for (id, object) in objects {
        if let Some(zone) = object["zone"].as_str() {
            zones.entry(zone.to_owned()).or_default().push(id);
        }
    }
    // A zone with no objects is empty. The command zone is not looked at, so it stays unknown.
    for player in seats {
        for kind in ["hand", "graveyard", "exile", "battlefield"] {
            zones.entry(format!("{player}:{kind}")).or_default();
        }
    }
    json!(zones)
}

fn holds_cards(zone: &Value) -> bool {
    tree::zone_ids(zone).next().is_some() || zone["count"].as_u64().unwrap_or(0) > 0
}

/// When the opening position already shows the hands, the moves that dealt them must not be made again.
pub(super) fn ignore_opening_draws(root: &Value, found: &mut Normalization) -> Option<String> {
    let mut zones = members(&root["initial_state"]["zones"]);
    if !zones.any(|(name, zone)| name.ends_with(":hand") && holds_cards(zone)) {
        return None;
    }
    let mut first = None;
    for (at, event) in tree::log(root).iter().enumerate() {
        let is_in_play = tree::time_of(&event["t"]).is_some_and(|(turn, phase)| turn > 0 && phase != "PREGAME");
        if is_in_play || event["type"] == "ACTIVE_PLAYER_CHANGE" {
            break;
        }
        if deals_card(event) {
            found.ignored.insert(at);
            first.get_or_insert(at);
        }
    }
    Some(tree::event_pointer(root, first?, "/type"))
}

fn deals_card(event: &Value) -> bool {
    let is_private = |zone: &Value| zone_ends_with(zone, ":hand") || zone_ends_with(zone, ":library");
    let data = &event["data"];
    event["type"] == "DRAW" || (event["type"] == "MOVE" && is_private(&data["from"]) && is_private(&data["to"]))
}

/// An opening position that is taken before the decks are laid out says nothing of the libraries.
pub(super) fn forget_empty_libraries(root: &mut Value) -> Option<String> {
    let zones = members_mut(root.get_mut("initial_state")?, "zones")?;
    let has_library = zones.keys().any(|name| name.ends_with(":library"));
    if !has_library || zones.values().any(holds_cards) {
        return None;
    }
    zones.retain(|name, _| !name.ends_with(":library"));
    Some("/initial_state/zones".to_owned())
}

/// An opening position that is taken late, and without the battlefield, lacks the cards that began the game there.
/// Each is put in the hand that it came from.
pub(super) fn restore_opening_cards(root: &mut Value) -> Option<String> {
    let zones = &root["initial_state"]["zones"];
    let listed: FxHashSet<&str> = members(zones).flat_map(|(_, zone)| tree::zone_ids(zone)).collect();
    let mut hands_of_missing: IndexMap<String, String> = IndexMap::new();
    let mut first = None;
    for (at, event) in tree::log(root).iter().enumerate() {
        if tree::turn_of(&event["t"]) != Some(0) {
            break;
        }
        let data = &event["data"];
        let Some(id) = tree::subject(data) else { continue };
        let hand = ["to", "from"].into_iter().filter_map(|key| data[key].as_str()).find(|zone| zone.ends_with(":hand"));
        if let Some(hand) = hand
            && !listed.contains(id)
            && tree::zone_ids(&zones[hand]).next().is_some()
        {
            hands_of_missing.entry(id.to_owned()).or_insert(hand.to_owned());
            first.get_or_insert(at);
        }
    }
    let zones = members_mut(root.get_mut("initial_state")?, "zones")?;
    for (id, hand) in hands_of_missing {
        zones.get_mut(&hand)?.as_array_mut()?.push(id.into());
    }
    Some(tree::event_pointer(root, first?, "/type"))
}

/// An opening position without the command zone lacks the commanders. One shows when it first leaves that zone, or uses
/// an ability from nowhere.
pub(super) fn restore_commanders(root: &mut Value) -> Option<String> {
    let mut met: FxHashSet<&str> = members(&root["initial_state"]["objects"]).map(|(id, _)| id.as_str()).collect();
    let mut commanders = Map::new();
    let mut first = None;
    for (at, event) in tree::log(root).iter().enumerate() {
        let data = &event["data"];
        let Some(id) = tree::subject(data) else { continue };
        let is_new = met.insert(id);
        if !is_new || !is_id(id, 'c') || root["card_index"].get(id).is_none() {
            continue;
        }
        let owner = match data["from"].as_str() {
            Some(zone) => zone.strip_suffix(":command"),
            None if event["type"] == "ACTIVATE" => event["a"].as_str().filter(|actor| is_id(actor, 'P')),
            None => None,
        };
        if let Some(owner) = owner {
            let object = json!({"owner": owner, "controller": owner, "zone": format!("{owner}:command")});
            commanders.insert(id.to_owned(), object);
            first.get_or_insert(at);
        }
    }
    members_mut(root.get_mut("initial_state")?, "objects")?.extend(commanders);
    Some(tree::event_pointer(root, first?, "/type"))
}
