//! Repairs of time markers.

use std::ops::Range;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::normalization::Normalization;
use crate::formats::mtg::tree::{self, put, time_of, turn_of};
use crate::table::{GameDefinition, PhaseId};

/// Where in the log each turn's events are.
pub(super) fn turn_ranges(log: &[Value]) -> FxHashMap<u64, Range<usize>> {
    let mut turns: FxHashMap<u64, Range<usize>> = FxHashMap::default();
    let mut current = 0;
    for (at, event) in log.iter().enumerate() {
        if let Some(turn) = turn_of(&event["t"])
            && turn > current
        {
            // One stray marker starts no turn.
            let next = log.get(at + 1).and_then(|next| turn_of(&next["t"]));
            if next.is_none_or(|next| next >= turn) {
                current = turn;
            }
        }
        turns.entry(current).or_insert(at..at).end = at + 1;
    }
    turns
}

/// Learns the names of the steps, in whatever language, from a whole turn that announces each one.
pub(super) fn name_steps_by_order(root: &mut Value) -> Option<String> {
    let codes = step_codes(tree::log(root))?;
    let mut first = None;
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        let Some((turn, name)) = time_of(&event["t"]) else { continue };
        let Some(&code) = codes.get(name) else { continue };
        put(event, "t", format!("T{turn}.{code}"));
        if let Some(name) = event.pointer_mut("/data/phase") {
            *name = code.into();
        }
        first.get_or_insert(at);
    }
    Some(tree::event_pointer(root, first?, "/t"))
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
        if !(3..=6).contains(&combat_steps) || has_repeat(steps) {
            continue;
        }
        let order = BEFORE_COMBAT.into_iter().chain(std::iter::repeat_n("COMBAT", combat_steps)).chain(AFTER_COMBAT);
        for (name, code) in steps.iter().zip(order) {
            if *codes.entry((*name).to_owned()).or_insert(code) != code {
                return None;
            }
        }
    }
    if codes.is_empty() { None } else { Some(codes) }
}

fn has_repeat(steps: &[&str]) -> bool {
    (1..steps.len()).any(|at| steps[..at].contains(&steps[at]))
}

/// The event that opens a turn, which still has the last turn's marker.
struct TurnOpening {
    position: usize,
    /// How far that marker is from the last turn's number.
    drift: i128,
}

/// A count of upkeeps stops being the turn's number once an upkeep is added or skipped. From then on the markers are
/// given the number that they would have had, and each unit is left to find its own turn.
pub(super) fn recount_turns(root: &mut Value) -> Option<String> {
    let mut openings = Vec::new();
    for (position, event) in tree::log(root).iter().enumerate() {
        if let Some(number) = event["data"]["turn_number"].as_u64()
            && let Some((marked, "CLEANUP")) = time_of(&event["t"])
        {
            openings.push(TurnOpening { position, drift: i128::from(marked) + 1 - i128::from(number) });
        }
    }
    // One wrong number is a fault, and no drift.
    let drifted = openings.windows(2).position(|pair| pair[0].drift != 0 && pair[0].drift == pair[1].drift)?;
    let start = openings[drifted.saturating_sub(1)].position;
    let mut number = 0;
    for event in tree::log_mut(root).iter_mut().skip(start) {
        let opened = event["data"]["turn_number"].as_u64();
        number = opened.unwrap_or(number);
        let Some((_, rest)) = event["t"].as_str().and_then(|marker| marker.split_once('.')) else { continue };
        let is_before_upkeep = opened.is_some() || rest.starts_with("UNTAP");
        let phase = rest.split(':').next().unwrap_or_default();
        let upkeeps = if is_before_upkeep { number.saturating_sub(1) } else { number };
        let marker = format!("T{upkeeps}.{phase}");
        put(event, "t", marker);
    }
    for unit in tree::items_mut(root, "views_l2") {
        put(unit, "l1_range", json!([0, 0]));
        put(unit, "decision_events", json!([]));
    }
    Some(tree::event_pointer(root, openings[drifted].position, "/t"))
}

/// Gives a phase whose name is in an unknown language the code that its events imply, or else the one before it.
pub(super) fn infer_phases(root: &mut Value, game: &GameDefinition) -> Option<String> {
    let mut current_turn = 0;
    let mut current_phase = game.phase_named("PREGAME");
    let mut first = None;
    let mut end = 0;
    for run in tree::log_mut(root).chunk_by_mut(|one, next| time_of(&one["t"]) == time_of(&next["t"])) {
        let start = end;
        end += run.len();
        let Some((turn, name)) = time_of(&run[0]["t"]) else { continue };
        if turn != current_turn {
            current_turn = turn;
            current_phase = game.phase_named("UP");
        }
        let known = game.phase_named(name);
        current_phase = known.or_else(|| implied_phase(run, current_phase, game).max(current_phase));
        let Some(phase) = current_phase else { continue };
        let code = game.phase(phase).id.as_str();
        for event in run {
            if known.is_none() {
                put(event, "t", format!("T{turn}.{code}"));
                first.get_or_insert(start);
            }
            if event["data"]["phase"].as_str().is_some_and(|name| game.phase_named(name).is_none()) {
                tree::put_in_data(event, "phase", code);
            }
        }
    }
    Some(tree::event_pointer(root, first?, "/t"))
}

/// The phase that events of one time must be in, when their turn has come as far as `reached`.
fn implied_phase(events: &[Value], reached: Option<PhaseId>, game: &GameDefinition) -> Option<PhaseId> {
    let changes = events.iter().filter(|event| event["type"] == "PHASE_CHANGE");
    let announced = changes.filter_map(|event| game.phase_named(event["data"]["phase"].as_str()?)).min();
    if announced.is_some() {
        return announced;
    }
    let has = |kind: &str| events.iter().any(|event| event["type"] == kind);
    let combat = game.phase_named("COMBAT");
    if has("DECLARE_ATTACKERS") || has("DECLARE_BLOCKERS") {
        return combat;
    }
    // Spells are cast in combat too, so they are the weakest sign.
    if has("PLAY_LAND") || has("CAST") {
        return game.phase_named(if reached < combat { "MP1" } else { "MP2" });
    }
    None
}

/// Follows a log whose markers take up a turn's number only at its upkeep.
struct LateClock {
    /// The turn that is really being played.
    turn: u64,
    is_past_untap: bool,
    /// The turn and phase with which the present turn's opening events are wrongly marked.
    stale_marker: Option<(u64, String)>,
}

impl LateClock {
    /// A turn begins with a change of the active player, or else with a second untap step.
    fn look_for_new_turn(&mut self, event: &Value, marked_turn: u64, phase: &str) {
        let next = marked_turn.saturating_add(1);
        let is_in_old_turn = marked_turn == self.turn && self.is_past_untap;
        if event["type"] == "ACTIVE_PLAYER_CHANGE" {
            let number =
                event["data"]["turn_number"].as_u64().unwrap_or(if is_in_old_turn { next } else { marked_turn });
            let has_old_phase = number == marked_turn && marked_turn > self.turn && phase != "UNTAP";
            if (number == next || has_old_phase) && phase != "UP" && phase != "UPKEEP" {
                self.begin_turn(number, Some((marked_turn, phase.to_owned())));
            } else {
                self.begin_turn(marked_turn, None);
            }
        } else if phase == "UNTAP" && is_in_old_turn && marked_turn > 0 {
            self.begin_turn(next, Some((marked_turn, phase.to_owned())));
        }
    }

    fn begin_turn(&mut self, turn: u64, stale_marker: Option<(u64, String)>) {
        *self = Self { turn, is_past_untap: false, stale_marker };
    }

    fn is_stale(&self, marked_turn: u64, phase: &str) -> bool {
        let Some((stale_turn, stale_phase)) = &self.stale_marker else { return false };
        let is_late_untap = phase == "UNTAP" && marked_turn < self.turn;
        marked_turn == *stale_turn && (phase == stale_phase || is_late_untap)
    }

    fn believe(&mut self, marked_turn: u64, phase: &str) {
        *self = Self { turn: marked_turn, is_past_untap: !matches!(phase, "UNTAP" | "UP"), stale_marker: None };
    }
}

/// Moves a turn's opening events, which still carry the last turn's marker, into their own turn.
pub(super) fn open_turns(root: &mut Value, found: &mut Normalization) -> Option<String> {
    let mut clock = LateClock { turn: 0, is_past_untap: true, stale_marker: None };
    let mut first = None;
    for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
        let Some((marked_turn, phase)) = time_of(&event["t"]) else { continue };
        clock.look_for_new_turn(event, marked_turn, phase);
        if clock.is_stale(marked_turn, phase) {
            put(event, "t", format!("T{}.UP", clock.turn));
            found.retimed.insert(at);
            first.get_or_insert(at);
        } else {
            clock.believe(marked_turn, phase);
        }
    }
    retime_markers(root, found);
    Some(tree::event_pointer(root, first?, "/t"))
}

fn retime_markers(root: &mut Value, found: &Normalization) {
    let retimed = found.retimed.iter().filter_map(|&at| tree::log(root).get(at));
    let times: FxHashMap<_, _> = retimed.map(|event| (event["i"].as_i64(), event["t"].clone())).collect();
    for marker in tree::items_mut(root, "learning_markers") {
        if let Some(time) = times.get(&marker["event_index"].as_i64()) {
            put(marker, "t", time.clone());
        }
    }
}
