//! Repairs of time markers.

use serde_json::Value;

use super::Reading;
use crate::formats::mtg::tree::{self, put, time_of};
use crate::replay::{Game, PhaseId};

/// Gives a phase whose name is in an unknown language the code that its events imply, or else the one before it.
pub(super) fn infer_phases(root: &mut Value, game: &Game) -> Option<String> {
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
    let times: rustc_hash::FxHashMap<_, _> = retimed.map(|event| (event["i"].as_i64(), event["t"].clone())).collect();
    for marker in tree::items_mut(root, "learning_markers") {
        times.get(&marker["event_index"].as_i64()).into_iter().for_each(|time| put(marker, "t", time.clone()));
    }
}
