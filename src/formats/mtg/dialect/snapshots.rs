//! Repairs of the learning view, which is what keeps the fold right in a log with holes.

use std::ops::Range;

use rustc_hash::FxHashMap;
use serde_json::{Map, Value, json};

use super::Reading;
use crate::formats::mtg::tree::{self, items, members, members_mut, put, take, time_of};

/// Where in the log each turn's events are.
fn turn_ranges(log: &[Value]) -> FxHashMap<u64, Range<usize>> {
    let mut turns: FxHashMap<u64, Range<usize>> = FxHashMap::default();
    let mut latest = 0;
    for (at, event) in log.iter().enumerate() {
        let turn_at = |at: usize| Some(time_of(&log.get(at)?["t"])?.0);
        // One stray marker starts no turn.
        let turn = time_of(&event["t"]).map(|(turn, _)| turn);
        latest =
            turn.filter(|&turn| turn > latest && turn_at(at + 1).is_none_or(|next| next >= turn)).unwrap_or(latest);
        turns.entry(latest).or_insert(at..at).end = at + 1;
    }
    turns
}

/// A unit runs from one turn's start to the next one's. It is made to span its own turn, with both snapshots on the edges.
pub(super) fn close_units(root: &mut Value, reading: &Reading) -> Option<String> {
    let mut units = root.get_mut("views_l2")?.take();
    let log = tree::log(root);
    let positions: FxHashMap<i64, usize> =
        log.iter().zip(0..).filter_map(|(event, at)| Some((event["i"].as_i64()?, at))).collect();
    let edges = Edges { log, turns: turn_ranges(log), positions, reading };
    let mut first = None;
    for (position, unit) in units.as_array_mut().into_iter().flatten().enumerate() {
        if edges.close(unit) == Some(true) {
            first = first.or(Some(position));
        }
    }
    put(root, "views_l2", units);
    first.map(|position| format!("/views_l2/{position}/t_end"))
}

struct Edges<'a> {
    log: &'a [Value],
    turns: FxHashMap<u64, Range<usize>>,
    /// By index.
    positions: FxHashMap<i64, usize>,
    reading: &'a Reading,
}

impl Edges<'_> {
    /// Whether the unit reached into the next turn. A range that is plainly wrong is left for its rule to find.
    fn close(&self, unit: &mut Value) -> Option<bool> {
        let (turn, _) = time_of(&unit["t_end"])?;
        let own = self.turns.get(&turn)?.clone();
        let [mut start, mut end] = [0, 1].map(|side| self.positions.get(&unit["l1_range"][side].as_i64()?).copied());
        // This range says that no event was marked with the unit's turn.
        if turn > 0 && unit["l1_range"] == json!([0, 0]) {
            start = Some(own.start);
            end = Some(own.end - 1);
        }
        let is_opening = |at: usize| self.reading.retimed.contains(&at) || self.log[at]["type"] == "PHASE_CHANGE";
        if let Some(start) = start.filter(|&start| (own.start..start).all(is_opening)) {
            let is_pregame = time_of(&self.log[start]["t"]).is_some_and(|(turn, _)| turn == 0);
            let start = if is_pregame { start } else { own.start.min(start) };
            if is_pregame || start == own.start {
                *unit.pointer_mut("/l1_range/0")? = self.log[start]["i"].clone();
                put(unit, "t_start", self.log[start]["t"].clone());
                let opening = if is_pregame { (0, "PREGAME") } else { (turn, "UNTAP") };
                unit.get_mut("before").into_iter().for_each(|before| self.place(before, opening, turn, turn));
            }
        }
        let end = end.filter(|&end| end + 1 >= own.end && (own.end..=end).all(is_opening))?;
        let last = &self.log[own.end - 1];
        *unit.pointer_mut("/l1_range/1")? = last["i"].clone();
        let was_open = unit["t_end"].as_str().is_some_and(|marker| marker.ends_with(":last"));
        put(unit, "t_end", last["t"].clone());
        if let Some(decisions) = unit.get_mut("decision_events").and_then(Value::as_array_mut) {
            let position = |number: &Value| self.positions.get(&number.as_i64()?).copied();
            decisions.retain(|number| position(number).is_none_or(|at| at < own.end || at > end));
        }
        let next = turn.saturating_add(1);
        let is_ahead = unit["after"]["turn"] == next || unit["after"]["phase"] == "UNTAP" || end >= own.end;
        if let Some(after) = unit.get_mut("after").filter(|_| is_ahead) {
            self.place(after, (turn, "CLEANUP"), turn, next);
            members_mut(after, "players").into_iter().flatten().for_each(|(_, player)| {
                take(player, "lands_played_this_turn");
            });
        }
        Some(was_open || is_ahead)
    }

    /// Dates a snapshot that was taken as the turn `opening` began, and takes back that turn's untap step.
    fn place(&self, snapshot: &mut Value, (number, phase): (u64, &str), turn: u64, opening: u64) {
        if snapshot["turn"].as_u64().is_some_and(|stated| stated.abs_diff(turn) > 1) {
            return;
        }
        let events = |turn| self.turns.get(&turn).map_or(&[][..], |range| &self.log[range.clone()]);
        let active = events(number).iter().find_map(|event| {
            event["data"].get("new_player").or(event["data"].get("active_player")).filter(|_| number > 0)
        });
        let dated = [
            ("turn", json!(number)),
            ("phase", json!(phase)),
            ("step", json!(phase)),
            ("active_player", json!(active)),
        ];
        for (key, value) in dated {
            tree::restate(snapshot, key, value);
        }
        let untap_step =
            self.turns.get(&opening).cloned().unwrap_or_default().take_while(|at| self.reading.retimed.contains(at));
        for data in untap_step.map(|at| &self.log[at]["data"]).filter(|data| data["tapped"] == false) {
            if let Some(object) = data["obj"].as_str().and_then(|id| members_mut(snapshot, "objects")?.get_mut(id)) {
                tree::restate(object, "tapped", true);
            }
        }
    }
}

/// A player whom the snapshots stop listing, and who never acts again, has lost.
pub(super) fn find_losses(root: &mut Value, reading: &mut Reading) -> Option<String> {
    let seats: Vec<String> = members(&root["initial_state"]["players"]).map(|(id, _)| id.clone()).take(32).collect();
    let units = items(&root["views_l2"]);
    for player in &seats {
        let lists = |unit: &Value| {
            members(&unit["after"]["players"]).next().is_none() || unit["after"]["players"].get(player).is_some()
        };
        let unit = units.iter().rposition(lists).map_or(0, |listed| listed + 1);
        let last_act =
            tree::log(root).iter().rfind(|event| event["a"] == **player).and_then(|event| event["i"].as_i64());
        if units.get(unit).is_some_and(|unit| last_act <= unit["l1_range"][1].as_i64()) {
            reading.losses.push((unit, player.clone()));
        }
    }
    // The game is over, so the loser's cards stay where they were, though the shared zones no longer list them.
    let last = reading.losses.iter().map(|(unit, _)| *unit).max()?;
    let after = root.pointer_mut(&format!("/views_l2/{last}/after"))?;
    let is_over = members(&after["players"]).count() <= 1;
    if let Some(zones) = members_mut(after, "zones").filter(|_| is_over) {
        zones.retain(|name, _| name.contains(':'));
    }
    reading.losses.iter().map(|(unit, _)| unit).min().map(|unit| format!("/views_l2/{unit}/after/players"))
}

/// With no LIFE events and no snapshots, each turn's summary stands in as a snapshot of the life totals.
/// Unless `at_turn_start` says when they were taken, the last one is asked.
pub(super) fn life_from_summaries(root: &mut Value, at_turn_start: bool) -> Option<String> {
    let log = tree::log(root);
    if !items(&root["views_l2"]).is_empty() || log.iter().any(|event| event["type"] == "LIFE") {
        return None;
    }
    let lives = |summary: &Value, key: &str| -> Map<String, Value> {
        let stated = members(&summary["players"]).filter_map(|(id, player)| Some((id, player[key].as_i64()?)));
        stated.map(|(id, life)| (id.clone(), json!({"life": life}))).collect()
    };
    let (summaries, turns) = (items(&root["per_turn_summary"]), turn_ranges(log));
    let ending = lives(&root["game_summary"], "ending_life");
    // If the last summary is not the game's end, summaries are taken as each turn starts.
    let last = summaries.last().map(|summary| lives(summary, "life")).unwrap_or_default();
    let differs = ending.iter().any(|(id, life)| last.get(id).is_some_and(|other| other != life));
    let early = u64::from(at_turn_start || differs);
    let stated = summaries
        .iter()
        .filter_map(|summary| Some((summary["turn"].as_u64()?.checked_sub(early)?, lives(summary, "life"))));
    let mut by_turn: std::collections::BTreeMap<u64, Map<String, Value>> = stated.collect();
    by_turn.extend(turns.keys().max().filter(|_| !ending.is_empty()).map(|&last| (last, ending)));
    let placed = by_turn.into_iter().filter(|(turn, lives)| *turn > 0 && !lives.is_empty());
    let unit = |(number, (own, lives)): (usize, (&Range<usize>, Map<String, Value>))| {
        let (first, last) = (&log[own.start], &log[own.end - 1]);
        json!({
            "u": number, "t_start": first["t"], "t_end": last["t"], "l1_range": [first["i"], last["i"]],
            "before": {}, "after": {"players": lives},
        })
    };
    let units: Vec<Value> =
        placed.filter_map(|(turn, lives)| Some((turns.get(&turn)?, lives))).enumerate().map(unit).collect();
    if !units.is_empty() {
        put(root, "views_l2", units);
    }
    None
}
