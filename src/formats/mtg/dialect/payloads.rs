//! Repairs of single events that depend on the events around them.

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Map, Value, json};

use super::Reading;
use crate::formats::mtg::tree::{self, items, members, put};

/// When the opening position already shows the hands, the moves that dealt them must not be made again.
pub(super) fn ignore_opening_draws(root: &Value, reading: &mut Reading) -> Option<String> {
    let holds_cards = |zone: &Value| tree::zone_ids(zone).next().is_some() || zone["count"].as_u64() > Some(0);
    members(&root["initial_state"]["zones"]).find(|(name, zone)| name.ends_with(":hand") && holds_cards(zone))?;
    let is_private =
        |zone: &Value| zone.as_str().is_some_and(|zone| zone.ends_with(":hand") || zone.ends_with(":library"));
    let pregame = tree::log(root).iter().take_while(|event| {
        event["type"] != "ACTIVE_PLAYER_CHANGE"
            && tree::time_of(&event["t"]).is_none_or(|(turn, phase)| turn == 0 || phase == "PREGAME")
    });
    let deals = |event: &Value| {
        let data = &event["data"];
        event["type"] == "DRAW" || (event["type"] == "MOVE" && is_private(&data["from"]) && is_private(&data["to"]))
    };
    let dealing: Vec<usize> = pregame.enumerate().filter(|(_, event)| deals(event)).map(|(at, _)| at).collect();
    reading.ignored.extend(&dealing);
    dealing.first().map(|&at| tree::event_pointer(root, at, "/type"))
}

pub(super) fn count_mulligans(root: &mut Value) -> Option<String> {
    let mut taken: FxHashMap<String, u64> = FxHashMap::default();
    let mut first = None;
    for (at, event) in tree::log_mut(root).iter_mut().enumerate().filter(|(_, event)| event["type"] == "MULLIGAN") {
        let count = taken.entry(event["a"].to_string()).or_default();
        *count += u64::from(event["data"]["decision"] == "mulligan");
        if let Some(stated) = event.pointer_mut("/data/mulligan_count").filter(|stated| **stated == 1 && *count != 1) {
            *stated = (*count).into();
            first = first.or(Some(at));
        }
    }
    first.map(|at| tree::event_pointer(root, at, "/data/mulligan_count"))
}

/// What an attacker attacks is known only between two players, and what a blocker blocks only with one attacker.
pub(super) fn map_combatants(root: &mut Value) -> Option<String> {
    let players: Vec<String> = members(&root["meta"]["players"]).map(|(id, _)| id.clone()).collect();
    let mut attackers: FxHashSet<String> = FxHashSet::default();
    let mut first = None;
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        let key = match event["type"].as_str() {
            Some("DECLARE_ATTACKERS") => "attackers",
            Some("DECLARE_BLOCKERS") => "blockers",
            _ => continue,
        };
        let listed = &event["data"][key];
        let Some(ids) =
            items(listed).iter().map(Value::as_str).collect::<Option<Vec<_>>>().filter(|_| listed.is_array())
        else {
            continue;
        };
        let other = if key == "attackers" {
            attackers = ids.iter().map(|&id| id.to_owned()).collect();
            let defender = players.iter().find(|player| event["a"] != **player).filter(|_| players.len() == 2);
            json!(defender.map_or("unknown", String::as_str))
        } else {
            json!(attackers.iter().filter(|_| attackers.len() == 1).collect::<Vec<_>>())
        };
        // Forge lists an unblocked attacker as its own blocker.
        let own = ids.into_iter().filter(|id| key == "attackers" || !attackers.contains(*id));
        let mapped: Map<String, Value> = own.map(|id| (id.to_owned(), other.clone())).collect();
        event.get_mut("data").into_iter().for_each(|data| put(data, key, mapped.clone()));
        first = first.or(Some((at, key)));
    }
    first.map(|(at, key)| tree::event_pointer(root, at, &format!("/data/{key}")))
}
