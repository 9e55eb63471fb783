//! Repairs for things that an engine logs as cards, and that are none: effects, and copies of spells.

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use super::normalization::Normalization;
use crate::formats::mtg::ids::NO_OBJECT;
use crate::formats::mtg::tree::{self, members, members_mut, put, take};

/// The keys of a payload that may hold an object's id.
const ID_KEYS: [&str; 4] = ["obj", "card", "source", "target"];

/// An engine keeps its lasting effects and emblems as cards in the command zone. They are taken out of the file.
pub(super) fn drop_effects(root: &mut Value, found: &mut Normalization) -> Option<String> {
    let effects = find_effects(root);
    if effects.is_empty() {
        return None;
    }
    let is_effect = |id: &Value| id.as_str().is_some_and(|id| effects.contains(id));
    tree::each_snapshot(root, |snapshot| {
        if let Some(objects) = members_mut(snapshot, "objects") {
            objects.retain(|id, _| !effects.contains(id));
        }
        let Some(zones) = members_mut(snapshot, "zones") else { return };
        for ids in zones.values_mut().filter_map(Value::as_array_mut) {
            ids.retain(|id| !is_effect(id));
        }
    });
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        if is_effect(&event["data"]["obj"]) {
            found.ignored.insert(at);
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
        if data["from"] == "none" && tree::zone_ends_with(&data["to"], ":command") {
            effects.extend(tree::subject(data).map(str::to_owned));
        }
    }
    effects
}

/// An engine announces a copy of a spell as if it were cast, under an id that nothing has had before.
///
/// The copy of a spell on the stack is skipped, and what it does is put down to the original. Any other stays a cast,
/// of no card. The copy of a permanent spell becomes a token.
pub(super) fn drop_copies(root: &mut Value, found: &mut Normalization) -> Option<String> {
    let mut copies = find_copies(root);
    let first = copies.values().map(|copy| copy.cast).min()?;
    let mut skipped_casts = Vec::new();
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        if let Some(id) = tree::subject(&event["data"])
            && let Some(copy) = copies.get(id)
        {
            if event["type"] == "MOVE" && event["data"]["to"] == "battlefield" {
                // From here on it is a token, under its own id.
                copies.remove(id);
                tree::put_in_data(event, "from", "none");
            } else if event["type"] == "MOVE" || copy.original.is_some() {
                found.ignored.insert(at);
                if event["type"] == "CAST" {
                    skipped_casts.push((event["a"].clone(), tree::turn_of(&event["t"])));
                }
            }
        }
        let Some(data) = event.get_mut("data") else { continue };
        for key in ID_KEYS {
            if let Some(copy) = data[key].as_str().and_then(|id| copies.get(id)) {
                put(data, key, copy.original.as_deref().unwrap_or(NO_OBJECT));
            }
        }
    }
    for (player, turn) in skipped_casts {
        uncount_spell(root, player.as_str().unwrap_or_default(), turn);
    }
    Some(tree::event_pointer(root, first, "/type"))
}

struct SpellCopy {
    /// The position of its CAST.
    cast: usize,
    original: Option<String>,
}

fn find_copies(root: &Value) -> FxHashMap<String, SpellCopy> {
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
            copies.insert(id.to_owned(), SpellCopy { cast: at, original: spells.get(name).map(|&id| id.to_owned()) });
        } else {
            spells.insert(name, id);
        }
    }
    copies
}

/// The summaries counted a copy as a spell that was cast.
fn uncount_spell(root: &mut Value, player: &str, turn: Option<u64>) {
    if let Some(summary) = root.get_mut("game_summary") {
        count_one_less(summary, player, "total_spells_cast");
    }
    for summary in tree::items_mut(root, "per_turn_summary") {
        if summary["turn"].as_u64() == turn {
            count_one_less(summary, player, "spells_cast");
        }
    }
}

fn count_one_less(summary: &mut Value, player: &str, key: &str) {
    let Some(own) = members_mut(summary, "players").and_then(|players| players.get_mut(player)) else { return };
    if let Some(count) = own[key].as_u64() {
        put(own, key, count.saturating_sub(1));
        take(own, "spell_velocity");
    }
}
