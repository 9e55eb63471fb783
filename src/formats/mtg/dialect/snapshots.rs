//! Repairs of the learning view, which is what keeps the fold right in a log with holes.

use std::ops::Range;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::normalization::{Loss, Normalization};
use super::turns::turn_ranges;
use crate::formats::mtg::tree::{self, items, members, members_mut, put, take, turn_of};
use crate::table::Players;

/// The producer's unit runs from a little way into one turn to a little way into the next, and its snapshots are taken
/// after the untap step. Each unit is made to span its own turn exactly, and its snapshots are set back to match.
pub(super) fn close_units(root: &mut Value, found: &Normalization) -> Option<String> {
    let mut units = root.get_mut("views_l2")?.take();
    let timeline = Timeline::new(tree::log(root), found);
    let mut first = None;
    for (position, unit) in units.as_array_mut().into_iter().flatten().enumerate() {
        if timeline.fit_to_turn(unit) {
            first.get_or_insert(position);
        }
    }
    put(root, "views_l2", units);
    Some(format!("/views_l2/{}/t_end", first?))
}

struct Timeline<'a> {
    log: &'a [Value],
    turns: FxHashMap<u64, Range<usize>>,
    /// By index.
    positions: FxHashMap<i64, usize>,
    found: &'a Normalization,
}

impl<'a> Timeline<'a> {
    fn new(log: &'a [Value], found: &'a Normalization) -> Self {
        let positions = log.iter().enumerate().filter_map(|(at, event)| Some((event["i"].as_i64()?, at))).collect();
        Self { log, turns: turn_ranges(log), positions, found }
    }

    fn position(&self, index: &Value) -> Option<usize> {
        self.positions.get(&index.as_i64()?).copied()
    }

    fn events_of(&self, turn: u64) -> Range<usize> {
        self.turns.get(&turn).cloned().unwrap_or_default()
    }

    /// Whether these events do no more than open a turn.
    fn only_open_turn(&self, mut events: Range<usize>) -> bool {
        events.all(|at| self.found.retimed.contains(&at) || self.log[at]["type"] == "PHASE_CHANGE")
    }

    /// Whether the unit reached into the next turn. A range that is plainly wrong is left for its rule to find.
    fn fit_to_turn(&self, unit: &mut Value) -> bool {
        let Some(turn) = turn_of(&unit["t_end"]) else { return false };
        let Some(own) = self.turns.get(&turn) else { return false };
        let mut first = self.position(&unit["l1_range"][0]);
        let mut last = self.position(&unit["l1_range"][1]);
        // This range says that no event was marked with the unit's turn.
        if turn > 0 && unit["l1_range"] == json!([0, 0]) {
            first = Some(own.start);
            last = Some(own.end - 1);
        }
        if let Some(first) = first
            && self.only_open_turn(own.start..first)
        {
            self.fit_start(unit, turn, first);
        }
        match last {
            Some(last) if last + 1 >= own.end && self.only_open_turn(own.end..last + 1) => {
                self.fit_end(unit, turn, last)
            }
            _ => false,
        }
    }

    fn fit_start(&self, unit: &mut Value, turn: u64, first: usize) {
        let turn_start = self.events_of(turn).start;
        let is_pregame = turn_of(&self.log[first]["t"]) == Some(0);
        if !is_pregame && first < turn_start {
            return;
        }
        let first_event = &self.log[if is_pregame { first } else { turn_start }];
        unit["l1_range"][0] = first_event["i"].clone();
        put(unit, "t_start", first_event["t"].clone());
        if let Some(before) = unit.get_mut("before")
            && is_near_turn(before, turn)
        {
            if is_pregame {
                self.set_time(before, 0, "PREGAME");
            } else {
                self.set_time(before, turn, "UNTAP");
            }
            self.undo_untap_step(before, turn);
        }
    }

    /// Returns whether the unit reached into the next turn.
    fn fit_end(&self, unit: &mut Value, turn: u64, last: usize) -> bool {
        let turn_end = self.events_of(turn).end;
        let overrun = turn_end..last + 1;
        let last_event = &self.log[turn_end - 1];
        let was_open = unit["t_end"].as_str().is_some_and(|marker| marker.ends_with(":last"));
        unit["l1_range"][1] = last_event["i"].clone();
        put(unit, "t_end", last_event["t"].clone());
        if let Some(Value::Array(decisions)) = unit.get_mut("decision_events") {
            decisions.retain(|index| !self.position(index).is_some_and(|at| overrun.contains(&at)));
        }
        let next_turn = turn.saturating_add(1);
        let is_ahead = unit["after"]["turn"] == next_turn || unit["after"]["phase"] == "UNTAP" || !overrun.is_empty();
        if is_ahead && let Some(after) = unit.get_mut("after") {
            if is_near_turn(after, turn) {
                self.set_time(after, turn, "CLEANUP");
                self.undo_untap_step(after, next_turn);
            }
            for (_, player) in members_mut(after, "players").into_iter().flatten() {
                take(player, "lands_played_this_turn");
            }
        }
        was_open || is_ahead
    }

    fn set_time(&self, snapshot: &mut Value, turn: u64, phase: &str) {
        tree::restate(snapshot, "turn", turn);
        tree::restate(snapshot, "phase", phase);
        tree::restate(snapshot, "step", phase);
        tree::restate(snapshot, "active_player", self.active_player(turn).cloned());
    }

    fn active_player(&self, turn: u64) -> Option<&Value> {
        if turn == 0 {
            return None;
        }
        let mut payloads = self.log[self.events_of(turn)].iter().map(|event| &event["data"]);
        payloads.find_map(|data| data.get("new_player").or(data.get("active_player")))
    }

    fn undo_untap_step(&self, snapshot: &mut Value, turn: u64) {
        let Some(objects) = members_mut(snapshot, "objects") else { return };
        for at in self.events_of(turn).take_while(|at| self.found.retimed.contains(at)) {
            let data = &self.log[at]["data"];
            if data["tapped"] == false
                && let Some(id) = data["obj"].as_str()
                && let Some(object) = objects.get_mut(id)
            {
                tree::restate(object, "tapped", true);
            }
        }
    }
}

/// A snapshot of a far other turn has a fault of its own.
fn is_near_turn(snapshot: &Value, turn: u64) -> bool {
    snapshot["turn"].as_u64().is_none_or(|stated| stated.abs_diff(turn) <= 1)
}

/// A player whom the snapshots stop listing, and who never acts again, has lost.
pub(super) fn find_losses(root: &mut Value, found: &mut Normalization) -> Option<String> {
    for (player, _) in members(&root["initial_state"]["players"]).take(Players::MOST) {
        if let Some(unit) = unit_of_loss(root, player) {
            found.losses.push(Loss { unit, player: player.clone() });
        }
    }
    let first = found.losses.iter().map(|loss| loss.unit).min()?;
    let last = found.losses.iter().map(|loss| loss.unit).max()?;
    // Once the game is over the loser's cards stay where they were, though the shared zones no longer list them.
    let after = root.pointer_mut(&format!("/views_l2/{last}/after"))?;
    let is_over = members(&after["players"]).count() <= 1;
    if is_over && let Some(zones) = members_mut(after, "zones") {
        zones.retain(|name, _| name.contains(':'));
    }
    Some(format!("/views_l2/{first}/after/players"))
}

fn unit_of_loss(root: &Value, player: &str) -> Option<usize> {
    let units = items(&root["views_l2"]);
    let may_be_playing = |unit: &Value| {
        let listed = &unit["after"]["players"];
        members(listed).next().is_none() || listed.get(player).is_some()
    };
    let first_without = units.iter().rposition(may_be_playing).map_or(0, |last_with| last_with + 1);
    let unit_end = units.get(first_without)?["l1_range"][1].as_i64();
    let last_act = tree::log(root).iter().rfind(|event| event["a"] == player).and_then(|event| event["i"].as_i64());
    if last_act <= unit_end { Some(first_without) } else { None }
}
