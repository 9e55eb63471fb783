//! Life totals for a log that has none, from its stored summaries.

use std::collections::BTreeMap;

use serde_json::{Map, Value, json};

use super::turns::turn_ranges;
use crate::formats::mtg::tree::{self, items, members, put};

/// The `players` of a snapshot, with only their life.
type Lives = Map<String, Value>;

/// With no LIFE events and no snapshots, each turn's summary stands in as a snapshot of the life totals.
pub(super) fn add_life_snapshots(root: &mut Value, is_taken_at_turn_start: bool) {
    let log = tree::log(root);
    if !items(&root["views_l2"]).is_empty() || log.iter().any(|event| event["type"] == "LIFE") {
        return;
    }
    let turns = turn_ranges(log);
    let mut units = Vec::new();
    for (turn, lives) in lives_after_each_turn(root, turns.keys().max().copied(), is_taken_at_turn_start) {
        let Some(events) = turns.get(&turn) else { continue };
        if turn == 0 || lives.is_empty() {
            continue;
        }
        let first = &log[events.start];
        let last = &log[events.end - 1];
        units.push(json!({
            "u": units.len(),
            "t_start": first["t"],
            "t_end": last["t"],
            "l1_range": [first["i"], last["i"]],
            "before": {},
            "after": {"players": lives},
        }));
    }
    if !units.is_empty() {
        put(root, "views_l2", units);
    }
}

fn lives_after_each_turn(root: &Value, last_turn: Option<u64>, is_taken_at_turn_start: bool) -> BTreeMap<u64, Lives> {
    let summaries = items(&root["per_turn_summary"]);
    let ending = lives(&root["game_summary"], "ending_life");
    // If the last summary is not the game's end, that too shows that summaries are taken as each turn starts.
    let last = summaries.last().map(|summary| lives(summary, "life")).unwrap_or_default();
    let last_is_not_end = ending.iter().any(|(id, life)| last.contains_key(id) && last[id] != *life);
    let turns_early = u64::from(is_taken_at_turn_start || last_is_not_end);

    let mut by_turn = BTreeMap::new();
    for summary in summaries {
        if let Some(turn) = summary["turn"].as_u64()
            && turn >= turns_early
        {
            by_turn.insert(turn - turns_early, lives(summary, "life"));
        }
    }
    if let Some(last_turn) = last_turn
        && !ending.is_empty()
    {
        by_turn.insert(last_turn, ending);
    }
    by_turn
}

fn lives(summary: &Value, key: &str) -> Lives {
    let mut lives = Lives::new();
    for (id, player) in members(&summary["players"]) {
        if let Some(life) = player[key].as_i64() {
            lives.insert(id.clone(), json!({"life": life}));
        }
    }
    lives
}
