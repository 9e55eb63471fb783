//! Turns and phases. The reader keeps its own count, so that one wrong number or name is one fact.

use super::Reader;
use crate::formats::optcg::facts::{PhaseOutOfOrder, TurnDifference, UnknownPhase};
use crate::replay::{Event, Statement, Time};
use crate::source::{Json, Place};
use crate::table::{PhaseId, PlayerId};

/// How far to look for the next event that gives a turn's number.
const FARTHEST_LOOK: usize = 200;

#[derive(Default)]
pub(super) struct Clock {
    pub turn: u32,
    /// What the file calls this turn. It differs from `turn` once the file's numbers have run back.
    number: i64,
    phase: Option<PhaseId>,
    phase_at: Option<Place>,
    pub player: Option<PlayerId>,
    has_ended: bool,
    /// A phase of this turn has come out of order.
    is_disordered: bool,
    /// An event since the phase began could not be read, and may have begun another.
    pub is_unsure: bool,
}

impl Clock {
    pub fn time(&self) -> Option<Time> {
        if self.turn == 0 {
            return None;
        }
        Some(Time { turn: self.turn, phase: self.phase, pass: None })
    }
}

impl Reader<'_> {
    pub(super) fn begin_phase(&mut self, event: &mut Event, written: Json, at: usize) -> Option<()> {
        let due = self.next_phase().or(self.phase_at(0))?;
        let phase = self.stated_phase(written).unwrap_or(due);
        if let Some(player) = self.clock.player
            && let Some(count) = self.don_due()
        {
            self.add_unlogged_don(event, player, count, at);
        }
        let is_new_turn = self.opens_turn(event, written, phase);
        if is_new_turn {
            self.begin_turn(event, at);
        }
        self.check_number(written, at, is_new_turn);
        if phase != due && !self.clock.is_unsure {
            self.note_disorder(written, due);
        }
        let refreshes = self.builder.replay.definition().phases.iter().any(|phase| phase.untaps);
        if is_new_turn
            && refreshes
            && let Some(player) = self.clock.player
        {
            self.refresh_cards(event, player);
            self.refresh_don(event, player);
        }
        self.clock.phase = Some(phase);
        self.clock.phase_at = Some(event.place);
        self.clock.is_unsure = false;
        event.statement = Statement::Phase { phase: Some(phase), step: None };
        Some(())
    }

    fn phase_at(&self, index: usize) -> Option<PhaseId> {
        if index < self.builder.replay.definition().phases.len() { Some(PhaseId::new(index)) } else { None }
    }

    /// None at the end of a turn, and before the first.
    fn next_phase(&self) -> Option<PhaseId> {
        self.phase_at(self.clock.phase?.index() + 1)
    }

    /// Notes a name that is no phase's.
    fn stated_phase(&mut self, written: Json) -> Option<PhaseId> {
        let value = written.get("phase")?;
        let name = value.as_str()?;
        let game = self.builder.replay.definition();
        let phase = game.phase_named(name);
        if phase.is_none() {
            let options = game.phase_names().map(str::to_owned).collect();
            self.builder.note(UnknownPhase { name: name.to_owned(), options }.at(value.place()));
        }
        phase
    }

    /// No event begins a turn. Any one sign of a new turn may be a slip, so it takes two.
    fn opens_turn(&self, event: &Event, written: Json, phase: PhaseId) -> bool {
        let clock = &self.clock;
        let signs = [
            clock.has_ended,
            self.next_phase().is_none() || Some(phase) < clock.phase,
            event.player.is_some() && event.player != clock.player,
            written.int("turn_number").is_some_and(|number| number != clock.number),
        ];
        clock.turn == 0 || signs.iter().filter(|&&sign| sign).count() >= 2
    }

    fn note_disorder(&mut self, written: Json, due: PhaseId) {
        if let Some(value) = written.get("phase")
            && !self.clock.is_disordered
        {
            let fact = PhaseOutOfOrder {
                stated: value.as_str().unwrap_or_default().to_owned(),
                expected: self.builder.replay.definition().phase(due).id.clone(),
                earlier: self.clock.phase_at,
            };
            self.builder.note(fact.at(value.place()));
        }
        self.clock.is_disordered = true;
    }

    /// How many DON!! the current phase gives, if it gives any.
    pub(super) fn don_due(&self) -> Option<i64> {
        let game = self.builder.replay.definition();
        game.constants.get("derived")?["phases"][&game.phase(self.clock.phase?).id]["don"].as_i64()
    }

    fn begin_turn(&mut self, event: &mut Event, at: usize) {
        let due = match self.clock.player {
            Some(last) => {
                self.release_all_don(event, last);
                self.opponent(last)
            }
            None => self.builder.replay.info.starting_player,
        };
        // A player out of turn is believed only if the next phase names them too.
        let next = self.next_timed(at).and_then(|next| self.builder.replay.player_named(next.text("player_id")?));
        let is_believed = event.player.is_some() && (due.is_none() || next == event.player);
        let clock = &mut self.clock;
        clock.player = if is_believed { event.player } else { due };
        clock.turn = clock.turn.saturating_add(1);
        clock.number = clock.number.saturating_add(1);
        clock.has_ended = false;
        clock.is_disordered = false;
    }

    /// The next event that gives a turn's number.
    fn next_timed(&self, at: usize) -> Option<Json<'_>> {
        self.log.iter().skip(at + 1).take(FARTHEST_LOOK).find(|later| later.get("turn_number").is_some()).copied()
    }

    pub(super) fn end_turn(&mut self, written: Json, at: usize) {
        self.check_number(written, at, false);
        self.clock.has_ended = true;
    }

    /// The next number shows whether this one is wrong, or the whole count has moved.
    fn check_number(&mut self, written: Json, at: usize, is_new_turn: bool) {
        let Some(value) = written.get("turn_number") else { return };
        let Some(stated) = value.as_i64() else { return };
        if stated == self.clock.number {
            return;
        }
        let next = self.next_timed(at).and_then(|next| next.int("turn_number"));
        let has_moved = is_new_turn && next == Some(stated);
        let name = if has_moved { "moved" } else { "wrong" };
        let fact = TurnDifference { name, stated, expected: self.clock.number, earlier: self.clock.phase_at };
        self.builder.note(fact.at(value.place()));
        if has_moved {
            self.clock.number = stated;
            self.clock.turn = self.clock.turn.max(u32::try_from(stated).unwrap_or(0));
        }
    }
}
