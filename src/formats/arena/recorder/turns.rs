//! Turns and steps, and the learning unit that spans each turn.

use serde_json::{Value, json};

use super::{Recorder, player_id};
use crate::formats::arena::vocabulary::Step;
use crate::formats::arena::wire::{AnnotationKind, Seat};

pub(super) struct OpenUnit {
    first_event: usize,
    start: String,
    before: Value,
    pub decisions: Vec<usize>,
}

impl Recorder<'_, '_> {
    pub(super) fn time(&self) -> String {
        format!("T{}.{}", self.turn, self.step.names().0)
    }

    /// Ends the turn, with a snapshot if the present state can stand for its end, and opens the next.
    pub(super) fn next_turn(&mut self, active: Seat) {
        use AnnotationKind::{ModifiedLife, TokenCreated, ZoneTransfer};
        let moves_on = self.upcoming.iter().any(|it| matches!(it.kind(), ZoneTransfer | TokenCreated | ModifiedLife));
        self.table.hold_back(self.upcoming);
        if !moves_on {
            if self.gaps > 0 {
                self.reconcile();
            }
            self.follow_control();
        }
        self.close_unit(!moves_on);
        self.table.hold_back(&[]);
        self.open_turn(self.turn.saturating_add(1), active);
    }

    pub(super) fn open_turn(&mut self, turn: u32, active: Seat) {
        let previous = self.active.replace(active).map(player_id);
        (self.turn, self.step) = (turn, Step::Untap);
        self.open_unit();
        let data = json!({"previous_player": previous, "new_player": player_id(active), "turn_number": turn});
        self.emit(None, "ACTIVE_PLAYER_CHANGE", data);
    }

    pub(super) fn begin_step(&mut self, step: Step, active: Seat) {
        if self.turn == 0 {
            self.open_turn(1, active);
        }
        self.step = step;
        self.declared = false;
        let (_, phase, step) = step.names();
        self.emit(
            None,
            "PHASE_CHANGE",
            json!({"phase": phase, "step": step, "active_player": self.active.map(player_id)}),
        );
    }

    pub(super) fn open_unit(&mut self) {
        let (first_event, start, before) = (self.events.len(), self.time(), self.moment());
        self.unit = Some(OpenUnit { first_event, start, before, decisions: Vec::new() });
    }

    pub(super) fn close_unit(&mut self, with_snapshot: bool) {
        let Some(unit) = self.unit.take().filter(|unit| unit.first_event < self.events.len()) else { return };
        let mut closed = json!({
            "u": self.units.len(),
            "t_start": unit.start,
            "t_end": self.time(),
            "l1_range": [unit.first_event, self.events.len() - 1],
            "decision_events": unit.decisions,
        });
        closed["before"] = unit.before;
        closed["stack"] = json!([]);
        closed["after"] = if with_snapshot { self.snapshot() } else { self.moment() };
        closed["annotations"] = json!({});
        self.units.push(closed);
    }
}
