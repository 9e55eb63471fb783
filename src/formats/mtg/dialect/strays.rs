//! Repairs for objects that the opening position should have and lacks, or has and should not.

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Value, json};

use super::Reading;
use crate::formats::mtg::reader::{NO_OBJECT, is_id};
use crate::formats::mtg::tree::{self, members, members_mut, put, take};

/// The keys of a payload that may hold an object's id.
const ID_KEYS: [&str; 4] = ["obj", "card", "source", "target"];

/// An engine keeps its lasting effects and emblems as cards in the command zone. They are taken out of the file.
pub(super) fn drop_effects(root: &mut Value, reading: &mut Reading) -> Option<String> {
    let effects = find_effects(root);
    if effects.is_empty() {
        return None;
    }
    let is_effect = |id: &Value| id.as_str().is_some_and(|id| effects.contains(id));
    tree::each_snapshot(root, |snapshot| {
        if let Some(objects) = members_mut(snapshot, "objects") {
            objects.retain(|id, _| !effects.contains(id));
        }
        for (_, zone) in members_mut(snapshot, "zones").into_iter().flatten() {
            if let Some(ids) = zone.as_array_mut() {
                ids.retain(|id| !is_effect(id));
            }
        }
    });
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        if is_effect(&event["data"]["obj"]) {
            reading.ignored.insert(at);
        }
        let Some(data) = event.get_mut("data") else { continue };
        for key in ID_KEYS {
            if is_effect(&data[key]) {
                put(data, key, NO_OBJECT);
            }
        }
    }
    members_mut(root, "card_index")?.retain(|id, _| !effects.contains(id));
    Some("/card_index".to_owned())
}

fn find_effects(root: &Value) -> FxHashSet<String> {
    let mut effects = FxHashSet::default();
    for (id, entry) in members(&root["card_index"]) {
        let kind = entry["type"].as_str().unwrap_or_default();
        let is_no_card = kind.is_empty() || ["Effect", "Emblem", "Dungeon"].iter().any(|word| kind.starts_with(word));
        let zone = root["initial_state"]["objects"][id]["zone"].as_str();
        if is_no_card && entry["cost"] == "no cost" && zone.is_none_or(|zone| zone.ends_with(":command")) {
            effects.insert(id.clone());
        }
    }
    for data in tree::log(root).iter().map(|event| &event["data"]) {
        if data["from"] == "none" && data["to"].as_str().is_some_and(|zone| zone.ends_with(":command")) {
            effects.extend(tree::subject(data).map(str::to_owned));
        }
    }
    effects
}

/// An engine announces a copy of a spell as if it were cast, under an id that nothing has had before.
///
/// The copy of a spell on the stack is skipped, and what it does is put down to the original. Any other stays a cast,
/// of no card. The copy of a permanent spell becomes a token.
pub(super) fn drop_copies(root: &mut Value, reading: &mut Reading) -> Option<String> {
    let copies = find_copies(root);
    let mut uncounted = Vec::new();
    let mut tokens = FxHashSet::default();
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        let subject = tree::subject(&event["data"]).map(str::to_owned);
        if let Some(id) = subject.filter(|id| copies.contains_key(id) && !tokens.contains(id)) {
            let has_original = copies[&id].original.is_some();
            if event["type"] == "MOVE" && event["data"]["to"] == "battlefield" {
                put(&mut event["data"], "from", "none");
                tokens.insert(id);
            } else if event["type"] == "MOVE" || has_original {
                reading.ignored.insert(at);
                if event["type"] == "CAST" {
                    uncounted.push((event["a"].clone(), tree::time_of(&event["t"]).map(|(turn, _)| turn)));
                }
            }
        }
        let Some(data) = event.get_mut("data") else { continue };
        for key in ID_KEYS {
            if let Some(copy) = data[key].as_str().filter(|id| !tokens.contains(*id)).and_then(|id| copies.get(id)) {
                put(data, key, copy.original.as_deref().unwrap_or(NO_OBJECT));
            }
        }
    }
    for (player, turn) in uncounted {
        uncount_spell(root, player.as_str().unwrap_or_default(), turn);
    }
    let first = copies.values().map(|copy| copy.cast).min()?;
    Some(tree::event_pointer(root, first, "/type"))
}

struct Copy {
    /// The position of its CAST.
    cast: usize,
    original: Option<String>,
}

fn find_copies(root: &Value) -> FxHashMap<String, Copy> {
    let mut copies = FxHashMap::default();
    // Without the cards of the opening position, every card would seem new.
    if members(&root["initial_state"]["objects"]).next().is_none() {
        return copies;
    }
    let mut met = FxHashSet::default();
    for snapshot in tree::snapshots(root) {
        for (id, object) in members(&snapshot["objects"]) {
            if object["zone"] != "stack" && object["zone"] != "battlefield" {
                met.insert(id.as_str());
            }
        }
    }
    // The spells of this turn, by name.
    let mut spells: FxHashMap<&str, &str> = FxHashMap::default();
    for (at, event) in tree::log(root).iter().enumerate() {
        if event["type"] == "ACTIVE_PLAYER_CHANGE" {
            spells.clear();
        }
        let Some(id) = tree::subject(&event["data"]) else { continue };
        let is_new = met.insert(id) && root["card_index"].get(id).is_some();
        if event["type"] != "CAST" {
            continue;
        }
        let name = event["data"]["card_name"].as_str().unwrap_or_default();
        if is_new {
            copies.insert(id.to_owned(), Copy { cast: at, original: spells.get(name).map(|&id| id.to_owned()) });
        } else {
            spells.insert(name, id);
        }
    }
    copies
}

/// The summaries counted a copy as a spell that was cast.
fn uncount_spell(root: &mut Value, player: &str, turn: Option<u64>) {
    let lower = |summary: &mut Value, key: &str| {
        let Some(own) = members_mut(summary, "players").and_then(|players| players.get_mut(player)) else { return };
        if let Some(count) = own[key].as_u64() {
            put(own, key, count.saturating_sub(1));
            take(own, "spell_velocity");
        }
    };
    if let Some(summary) = root.get_mut("game_summary") {
        lower(summary, "total_spells_cast");
    }
    for summary in tree::items_mut(root, "per_turn_summary") {
        if summary["turn"].as_u64() == turn {
            lower(summary, "spells_cast");
        }
    }
}

/// An opening position that is taken before the decks are laid out says nothing of the libraries.
pub(super) fn forget_empty_libraries(root: &mut Value) -> Option<String> {
    let initial = root.get_mut("initial_state")?;
    let is_empty = |zone: &Value| tree::zone_ids(zone).next().is_none() && zone["count"].as_u64().unwrap_or(0) == 0;
    if !members(&initial["zones"]).all(|(_, zone)| is_empty(zone)) {
        return None;
    }
    let zones = members_mut(initial, "zones")?;
    let stated = zones.len();
    zones.retain(|name, _| !name.ends_with(":library"));
    (zones.len() < stated).then(|| "/initial_state/zones".to_owned())
}

/// An opening position that is taken late, and without the battlefield, lacks the cards that began the game there.
/// Each is put in the hand that it came from.
pub(super) fn restore_opening_cards(root: &mut Value) -> Option<String> {
    let initial = &root["initial_state"];
    let listed: FxHashSet<&str> = members(&initial["zones"]).flat_map(|(_, zone)| tree::zone_ids(zone)).collect();
    let mut missing = indexmap::IndexMap::new();
    for (at, event) in tree::log(root).iter().enumerate() {
        if tree::time_of(&event["t"]).is_none_or(|(turn, _)| turn > 0) {
            break;
        }
        let data = &event["data"];
        let Some(id) = tree::subject(data) else { continue };
        let hand = ["to", "from"].into_iter().filter_map(|key| data[key].as_str()).find(|zone| zone.ends_with(":hand"));
        if let Some(hand) = hand
            && !listed.contains(id)
            && tree::zone_ids(&initial["zones"][hand]).next().is_some()
        {
            missing.entry(id.to_owned()).or_insert((at, hand.to_owned()));
        }
    }
    for (id, (_, hand)) in &missing {
        let zones = members_mut(root.get_mut("initial_state")?, "zones")?;
        zones.get_mut(hand)?.as_array_mut()?.push(id.as_str().into());
    }
    missing.first().map(|(_, (at, _))| tree::event_pointer(root, *at, "/type"))
}

/// An opening position without the command zone lacks the commanders. One shows when it first leaves that zone, or uses
/// an ability from nowhere.
pub(super) fn restore_commanders(root: &mut Value) -> Option<String> {
    let mut met: FxHashSet<&str> = members(&root["initial_state"]["objects"]).map(|(id, _)| id.as_str()).collect();
    let mut commanders = Vec::new();
    for (at, event) in tree::log(root).iter().enumerate() {
        let data = &event["data"];
        let Some(id) = tree::subject(data).filter(|id| met.insert(id) && is_id(id, 'c')) else { continue };
        let owner = match data["from"].as_str() {
            Some(zone) => zone.strip_suffix(":command"),
            None if event["type"] == "ACTIVATE" => event["a"].as_str().filter(|actor| is_id(actor, 'P')),
            None => None,
        };
        if let Some(owner) = owner.filter(|_| root["card_index"].get(id).is_some()) {
            let object = json!({"owner": owner, "controller": owner, "zone": format!("{owner}:command")});
            commanders.push((at, id.to_owned(), object));
        }
    }
    let first = tree::event_pointer(root, commanders.first()?.0, "/type");
    let objects = members_mut(root.get_mut("initial_state")?, "objects")?;
    for (_, id, object) in commanders {
        objects.insert(id, object);
    }
    Some(first)
}

/// A card that has transformed goes by a name that the index, which has each card as it was first seen, lacks.
pub(super) fn index_later_names(root: &mut Value) -> Option<String> {
    let mut names = indexmap::IndexSet::new();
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
    let index = members_mut(root, "card_index").filter(|index| !index.is_empty())?;
    for name in &names {
        index.insert(name.clone(), json!({"name": name}));
    }
    (!names.is_empty()).then(|| "/card_index".to_owned())
}
