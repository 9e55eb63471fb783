//! Turns and steps, and the learning unit that spans each turn.

use serde_json::{Value, json};

use super::{Recorder, player_id};
use crate::formats::arena::vocabulary::{Step, StepNames};
use crate::formats::arena::wire::{Annotation, AnnotationKind, GameState, Key, Seat, TurnInfo};

/// A player who is away for longer has lost on time, so a larger jump is damage and gets no turns in between.
const MOST_MISSED_TURNS: u32 = 20;

pub(super) struct OpenUnit {
    first_event: usize,
    start: String,
    before: Value,
    pub decisions: Vec<usize>,
}

impl Recorder<'_, '_> {
    pub(super) fn time(&self) -> String {
        format!("T{}.{}", self.turn, self.step.names().marker)
    }

    pub(super) fn read_new_turn(&mut self, annotation: &Annotation, state: &GameState) {
        // The first turn is announced before the mulligans, and begins with its first step.
        let has_begun = state.turn() > 0 && state.turn() <= self.turn;
        if self.turn > 0 && !has_begun {
            self.next_turn(annotation.subject());
        }
        self.keep_time(state);
    }

    pub(super) fn read_step(&mut self, annotation: &Annotation, state: &GameState) {
        let Some(step) = Step::from_codes(annotation.code(Key::Phase), annotation.code(Key::Step)) else { return };
        let is_in_new_turn = step <= Step::Draw && step < self.step && state.turn() > self.turn;
        if is_in_new_turn && let Some(now) = &state.turn_info {
            self.next_turn(now.active_player);
        }
        self.begin_step(step, annotation.subject());
        self.declare_combat(state);
    }

    /// Goes on to the turn and step that `state` gives, unless an annotation is still to lead there.
    pub(super) fn keep_time(&mut self, state: &GameState) {
        let Some(now) = state.turn_info.as_ref().filter(|now| now.turn_number >= self.turn.max(1)) else { return };
        let is_announced = self.is_upcoming(AnnotationKind::PhaseOrStepModified)
            || (self.is_upcoming(AnnotationKind::NewTurnStarted) && self.turn > 0);
        if is_announced {
            return;
        }
        self.infer(|recorder| {
            if recorder.turn > 0 && now.turn_number - recorder.turn == 1 {
                recorder.next_turn(now.active_player);
            }
            recorder.skip_to(now);
        });
        self.declare_combat(state);
    }

    pub(super) fn skip_to(&mut self, now: &TurnInfo) {
        let mut seats = self.server.players.keys().copied();
        let opponent = seats.find(|&seat| seat != now.active_player).unwrap_or(now.active_player);
        let missed = now.turn_number.saturating_sub(self.turn).min(MOST_MISSED_TURNS);
        for turns_ago in (0..missed).rev() {
            self.close_unit(false);
            let active = if turns_ago % 2 == 1 { opponent } else { now.active_player };
            self.open_turn(now.turn_number - turns_ago, active);
        }
        if let Some(step) = Step::from_turn_info(now).filter(|&step| step != self.step) {
            self.begin_step(step, now.active_player);
        }
    }

    /// Ends the turn, with a snapshot if the present state can stand for its end, and opens the next.
    fn next_turn(&mut self, active: Seat) {
        use AnnotationKind::{ModifiedLife, ObjectIdChanged, PhasedIn, PhasedOut, TokenCreated, ZoneTransfer};
        let changes = [ObjectIdChanged, ZoneTransfer, PhasedIn, PhasedOut, TokenCreated, ModifiedLife];
        let moves_on = changes.into_iter().any(|kind| self.is_upcoming(kind));
        if !moves_on {
            self.infer(|recorder| {
                recorder.reconcile_zones();
                recorder.reconcile_life();
            });
            self.follow_control();
        }
        self.restate();
        self.ledger.remove_damage();
        self.close_unit(!moves_on);
        self.open_turn(self.turn.saturating_add(1), active);
    }

    pub(super) fn open_turn(&mut self, turn: u32, active: Seat) {
        let previous = self.active.replace(active).map(player_id);
        self.turn = turn;
        self.step = Step::Untap;
        self.attack_is_known = false;
        self.ledger.remove_damage();
        self.open_unit();
        let data = json!({"previous_player": previous, "new_player": player_id(active), "turn_number": turn});
        self.emit(None, "ACTIVE_PLAYER_CHANGE", data);
    }

    pub(super) fn begin_step(&mut self, step: Step, active: Seat) {
        if self.turn == 0 {
            self.open_turn(1, active);
        }
        self.step = step;
        self.has_declared = false;
        self.joined_step_late = false;
        match step {
            Step::BeginCombat | Step::DeclareAttackers => self.attack_is_known = false,
            Step::Cleanup => self.ledger.remove_damage(),
            _ => {}
        }
        let StepNames { phase, step, .. } = step.names();
        let data = json!({"phase": phase, "step": step, "active_player": self.active.map(player_id)});
        self.emit(None, "PHASE_CHANGE", data);
    }

    pub(super) fn open_unit(&mut self) {
        self.unit = Some(OpenUnit {
            first_event: self.events.len(),
            start: self.time(),
            before: self.moment(),
            decisions: Vec::new(),
        });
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
        self.quotes.units.push(self.quote.clone());
    }
}
