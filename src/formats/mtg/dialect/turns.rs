//! Repairs of time markers.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::Reading;
use crate::formats::mtg::tree::{self, put, time_of};
use crate::table::{GameDefinition, PhaseId};

/// Learns the names of the steps, in whatever language, from a whole turn that announces each one.
pub(super) fn name_steps_by_order(root: &mut Value) -> Option<String> {
    let codes = step_codes(tree::log(root))?;
    let mut first = None;
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        let Some((turn, code)) = time_of(&event["t"]).and_then(|(turn, name)| Some((turn, *codes.get(name)?))) else {
            continue;
        };
        put(event, "t", format!("T{turn}.{code}"));
        if let Some(name) = event.pointer_mut("/data/phase") {
            *name = code.into();
        }
        first = first.or(Some(at));
    }
    first.map(|at| tree::event_pointer(root, at, "/t"))
}

/// None if no turn has every step, or if two such turns disagree.
fn step_codes(log: &[Value]) -> Option<FxHashMap<String, &'static str>> {
    const BEFORE_COMBAT: [&str; 4] = ["UNTAP", "UPKEEP", "DRAW", "MP1"];
    const AFTER_COMBAT: [&str; 3] = ["MP2", "END", "CLEANUP"];
    let mut turns: Vec<Vec<&str>> = Vec::new();
    for event in log {
        if event["type"] == "ACTIVE_PLAYER_CHANGE" {
            turns.push(Vec::new());
        } else if event["type"] == "PHASE_CHANGE"
            && let Some(steps) = turns.last_mut()
        {
            steps.extend(event["data"]["phase"].as_str());
        }
    }
    // The first turn may have no draw step, and the last one may not end.
    turns.pop();
    let mut codes = FxHashMap::default();
    for steps in turns.iter().skip(1) {
        // A combat has three steps with no attack, and six at most.
        let combat_steps = steps.len().saturating_sub(BEFORE_COMBAT.len() + AFTER_COMBAT.len());
        if !(3..=6).contains(&combat_steps) || (1..steps.len()).any(|at| steps[..at].contains(&steps[at])) {
            continue;
        }
        let order = BEFORE_COMBAT.into_iter().chain(std::iter::repeat_n("COMBAT", combat_steps)).chain(AFTER_COMBAT);
        for (name, code) in steps.iter().zip(order) {
            if *codes.entry((*name).to_owned()).or_insert(code) != code {
                return None;
            }
        }
    }
    (!codes.is_empty()).then_some(codes)
}

/// A count of upkeeps stops being the turn's number once an upkeep is added or skipped. From then on the markers are
/// given the number that they would have had, and each unit is left to find its own turn.
pub(super) fn recount_turns(root: &mut Value) -> Option<String> {
    // For each turn: where it opens, its number, and how far its marker is from the last turn's number.
    let mut openings = Vec::new();
    for (at, event) in tree::log(root).iter().enumerate() {
        if let (Some(number), Some((marked, "CLEANUP"))) = (event["data"]["turn_number"].as_u64(), time_of(&event["t"]))
        {
            openings.push((at, number, i128::from(marked) + 1 - i128::from(number)));
        }
    }
    // One wrong number is a fault, and no drift.
    let drifted = openings.windows(2).position(|pair| pair[0].2 != 0 && pair[0].2 == pair[1].2)?;
    let (start, ..) = openings[drifted.saturating_sub(1)];
    let mut number = 0;
    for event in tree::log_mut(root).iter_mut().skip(start) {
        let opened = event["data"]["turn_number"].as_u64();
        number = opened.unwrap_or(number);
        let Some((_, rest)) = event["t"].as_str().and_then(|marker| marker.split_once('.')) else { continue };
        let is_before_upkeep = opened.is_some() || rest.starts_with("UNTAP");
        let phase = rest.split(':').next().unwrap_or_default();
        let marker = format!("T{}.{phase}", number.saturating_sub(u64::from(is_before_upkeep)));
        put(event, "t", marker);
    }
    for unit in tree::items_mut(root, "views_l2") {
        put(unit, "l1_range", json!([0, 0]));
        put(unit, "decision_events", json!([]));
    }
    Some(tree::event_pointer(root, openings[drifted].0, "/t"))
}

/// Gives a phase whose name is in an unknown language the code that its events imply, or else the one before it.
pub(super) fn infer_phases(root: &mut Value, game: &GameDefinition) -> Option<String> {
    let [start, first_main, combat, second_main] = ["UP", "MP1", "COMBAT", "MP2"].map(|id| game.phase_named(id));
    let mut latest: (u64, Option<PhaseId>) = (0, game.phase_named("PREGAME"));
    let (mut first, mut at) = (None, 0);
    for run in tree::log_mut(root).chunk_by_mut(|one, next| time_of(&one["t"]) == time_of(&next["t"])) {
        at += run.len();
        let Some((turn, name)) = run.first().and_then(|event| time_of(&event["t"])) else { continue };
        let (known, so_far) = (game.phase_named(name), if turn == latest.0 { latest.1 } else { start });
        let has = |kinds: [&str; 2]| run.iter().any(|event| kinds.iter().any(|kind| event["type"] == *kind));
        let announced = run.iter().filter(|event| event["type"] == "PHASE_CHANGE");
        let main = if so_far < combat { first_main } else { second_main };
        // Spells are cast in combat too, so they are the weakest sign.
        let implied = (announced.filter_map(|event| game.phase_named(event["data"]["phase"].as_str()?)).min())
            .or(combat.filter(|_| has(["DECLARE_ATTACKERS", "DECLARE_BLOCKERS"])))
            .or(main.filter(|_| has(["PLAY_LAND", "CAST"])));
        latest = (turn, known.or(implied.max(so_far)));
        let Some(phase) = latest.1.map(|phase| &game.phase(phase).id) else { continue };
        for event in run.iter_mut() {
            if known.is_none() {
                put(event, "t", format!("T{turn}.{phase}"));
            }
            let is_unknown = |name: &&mut Value| name.as_str().is_some_and(|name| game.phase_named(name).is_none());
            if let Some(name) = event.pointer_mut("/data/phase").filter(is_unknown) {
                *name = phase.as_str().into();
            }
        }
        first = first.or(known.is_none().then_some(at - run.len()));
    }
    first.map(|at| tree::event_pointer(root, at, "/t"))
}

/// Moves a turn's opening events, which still carry the last turn's marker, into their own turn.
pub(super) fn open_turns(root: &mut Value, reading: &mut Reading) -> Option<String> {
    // The turn being played, whether it is past its untap step, and the marker that its opening events share.
    let (mut current, mut is_under_way, mut stale) = (0_u64, true, None);
    let mut first = None;
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        let Some((turn, phase)) = time_of(&event["t"]).map(|(turn, phase)| (turn, phase.to_owned())) else { continue };
        let (next, is_untap) = (turn.saturating_add(1), phase == "UNTAP");
        if event["type"] == "ACTIVE_PLAYER_CHANGE" {
            let is_late = turn == current && is_under_way;
            let number = event["data"]["turn_number"].as_u64().unwrap_or(if is_late { next } else { turn });
            let is_marked_wrong = number == next || (number == turn && turn > current && !is_untap && phase != "UP");
            stale = (is_marked_wrong && phase != "UP" && phase != "UPKEEP").then(|| (turn, phase.clone()));
            (current, is_under_way) = (if stale.is_some() { number } else { turn }, false);
        } else if is_untap && turn == current && is_under_way && turn > 0 {
            (current, is_under_way, stale) = (next, false, Some((turn, phase.clone())));
        }
        let is_stale =
            |(was, marked): &(u64, String)| *was == turn && (*marked == phase || (is_untap && turn < current));
        if stale.as_ref().is_some_and(is_stale) {
            put(event, "t", format!("T{current}.UP"));
            reading.retimed.insert(at);
            first = first.or(Some(at));
        } else {
            (current, is_under_way, stale) = (turn, !matches!(phase.as_str(), "UNTAP" | "UP"), None);
        }
    }
    retime_markers(root, reading);
    first.map(|at| tree::event_pointer(root, at, "/t"))
}

fn retime_markers(root: &mut Value, reading: &Reading) {
    let retimed = reading.retimed.iter().filter_map(|&at| tree::log(root).get(at));
    let times: FxHashMap<_, _> = retimed.map(|event| (event["i"].as_i64(), event["t"].clone())).collect();
    for marker in tree::items_mut(root, "learning_markers") {
        times.get(&marker["event_index"].as_i64()).into_iter().for_each(|time| put(marker, "t", time.clone()));
    }
}
