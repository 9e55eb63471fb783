//! Repairs of single events that depend on the events around them.

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Map, Value, json};

use crate::formats::mtg::ids::NO_OBJECT;
use crate::formats::mtg::tree::{self, members, put_in_data};

/// The producer writes a `mulligan_count` of 1, however many were taken.
pub(super) fn count_mulligans(root: &mut Value) -> Option<String> {
    let mut taken: FxHashMap<String, u64> = FxHashMap::default();
    let mut first = None;
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        if event["type"] != "MULLIGAN" {
            continue;
        }
        let count = taken.entry(event["a"].to_string()).or_default();
        if event["data"]["decision"] == "mulligan" {
            *count += 1;
        }
        if event["data"]["mulligan_count"] == 1 && *count != 1 {
            put_in_data(event, "mulligan_count", *count);
            first.get_or_insert(at);
        }
    }
    Some(tree::event_pointer(root, first?, "/data/mulligan_count"))
}

/// What an attacker attacks is known only between two players, and what a blocker blocks only with one attacker.
pub(super) fn map_combatants(root: &mut Value) -> Option<String> {
    let players: Vec<String> = members(&root["meta"]["players"]).map(|(id, _)| id.clone()).collect();
    let mut attackers: FxHashSet<String> = FxHashSet::default();
    let mut first = None;
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        if event["type"] == "DECLARE_ATTACKERS"
            && let Some(ids) = flat_list(&event["data"]["attackers"])
        {
            attackers = ids.iter().cloned().collect();
            let defender = only_opponent(&players, &event["a"]).unwrap_or(NO_OBJECT);
            put_in_data(event, "attackers", each_to(ids, &defender.into()));
            first.get_or_insert((at, "/data/attackers"));
        } else if event["type"] == "DECLARE_BLOCKERS"
            && let Some(mut ids) = flat_list(&event["data"]["blockers"])
        {
            // Forge lists an unblocked attacker as its own blocker.
            ids.retain(|id| !attackers.contains(id));
            let blocked = if attackers.len() == 1 { json!(attackers) } else { json!([]) };
            put_in_data(event, "blockers", each_to(ids, &blocked));
            first.get_or_insert((at, "/data/blockers"));
        }
    }
    let (at, within) = first?;
    Some(tree::event_pointer(root, at, within))
}

/// None unless it is a list of texts.
fn flat_list(listed: &Value) -> Option<Vec<String>> {
    listed.as_array()?.iter().map(|id| id.as_str().map(str::to_owned)).collect()
}

fn only_opponent<'a>(players: &'a [String], actor: &Value) -> Option<&'a str> {
    if players.len() != 2 {
        return None;
    }
    players.iter().map(String::as_str).find(|player| actor != player)
}

fn each_to(ids: Vec<String>, value: &Value) -> Map<String, Value> {
    ids.into_iter().map(|id| (id, value.clone())).collect()
}

/// The notation lists the attackers under each blocker. An unblocked attacker may be listed as its own blocker.
pub(super) fn key_blocks_by_blocker(root: &mut Value) -> Option<String> {
    let mut attackers = Value::Null;
    let mut first = None;
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        if event["type"] == "DECLARE_ATTACKERS" {
            attackers = event["data"]["attackers"].clone();
        }
        let Some(blocks) = event["data"]["blockers"].as_object() else { continue };
        let is_keyed_by_attacker = !blocks.is_empty() && blocks.keys().all(|id| attackers.get(id).is_some());
        if !is_keyed_by_attacker {
            continue;
        }
        let mut by_blocker: IndexMap<&str, Vec<&str>> = IndexMap::new();
        for (attacker, blockers) in blocks {
            for blocker in tree::zone_ids(blockers).filter(|blocker| blocker != attacker) {
                by_blocker.entry(blocker).or_default().push(attacker);
            }
        }
        let by_blocker = json!(by_blocker);
        put_in_data(event, "blockers", by_blocker);
        first.get_or_insert(at);
    }
    Some(tree::event_pointer(root, first?, "/data/blockers"))
}
