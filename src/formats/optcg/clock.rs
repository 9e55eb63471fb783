//! Turns and phases. The reader keeps its own count, so that one wrong number or name is one fact.

use super::reader::Reader;
use crate::replay::{Event, Fact, Statement, Time};
use crate::source::{Json, Place};
use crate::table::{PhaseId, PlayerId};

/// How far to look for the next event that gives a turn's number.
const LOOK_AHEAD: usize = 200;

#[derive(Default)]
pub(super) struct Clock {
    pub turn: u32,
    /// What the file calls this turn. It differs from `turn` once the file's numbers have run back.
    number: i64,
    phase: Option<PhaseId>,
    phase_at: Option<Place>,
    pub player: Option<PlayerId>,
    has_ended: bool,
    /// The turn in which a phase was last out of order.
    disordered: Option<u32>,
    /// An event since the phase began could not be read, and may have begun another.
    pub is_unsure: bool,
}

impl Clock {
    pub fn time(&self) -> Option<Time> {
        (self.turn > 0).then_some(Time { turn: self.turn, phase: self.phase, pass: None })
    }
}

impl Reader<'_> {
    pub(super) fn begin_phase(&mut self, event: &mut Event, written: Json, at: usize) -> Option<()> {
        let game = self.builder.replay.definition().clone();
        let next = self.clock.phase.and_then(|phase| game.phases.get(phase.index() + 1));
        let due = &next.or(game.phases.first())?.id;
        let named = written.get("phase").zip(written.text("phase"));
        let stated = named.and_then(|(_, name)| game.phase_named(name));
        let phase = stated.or(game.phase_named(due))?;
        if let Some((value, name)) = named.filter(|_| stated.is_none()) {
            self.builder.note(Fact::new("unknown_phase", value.place()).named(name).options(game.phase_names()));
        }
        if let Some((player, due)) = self.clock.player.zip(self.don_due()) {
            self.add_unlogged_don(event, player, due, at);
        }
        let clock = &self.clock;
        let signs_of_a_new_turn = [
            clock.has_ended,
            next.is_none() || Some(phase) < clock.phase,
            event.player.is_some_and(|player| Some(player) != clock.player),
            written.int("turn_number").is_some_and(|number| number != clock.number),
        ];
        let is_new_turn = clock.turn == 0 || signs_of_a_new_turn.iter().filter(|&&sign| sign).count() > 1;
        let was_disordered = clock.disordered == Some(clock.turn) && !is_new_turn;
        if is_new_turn {
            self.begin_turn(event, at);
        }
        self.check_number(written, at, is_new_turn);
        if let Some((value, name)) = named.filter(|_| game.phase(phase).id != *due && !self.clock.is_unsure) {
            let fact = Fact::new("phase_difference", value.place()).values(name, due.as_str());
            (!was_disordered).then(|| self.builder.note(fact.earlier(self.clock.phase_at)));
            self.clock.disordered = Some(self.clock.turn);
        }
        if let Some(player) = self.clock.player.filter(|_| is_new_turn && game.phases.iter().any(|phase| phase.untaps))
        {
            self.refresh_cards(event, player);
            self.refresh_don(event, player);
        }
        (self.clock.phase, self.clock.phase_at, self.clock.is_unsure) = (Some(phase), Some(event.place), false);
        event.statement = Statement::Phase { phase: Some(phase), step: None };
        Some(())
    }

    /// How many DON!! the current phase gives, if it gives any.
    pub(super) fn don_due(&self) -> Option<i64> {
        let game = &self.builder.replay.definition();
        game.constants.get("derived")?["phases"][&game.phase(self.clock.phase?).id]["don"].as_i64()
    }

    fn begin_turn(&mut self, event: &mut Event, at: usize) {
        self.clock.player.into_iter().for_each(|player| self.release_don(event, player, None));
        let due = self.clock.player.map_or(self.builder.replay.info.starting_player, |player| self.opponent(player));
        // A player out of turn is believed only if the next phase names them too.
        let next = self.next_timed(at).and_then(|next| self.builder.replay.player_named(next.text("player_id")?));
        let player = event.player.filter(|_| due.is_none() || next == event.player).or(due);
        let clock = &mut self.clock;
        (clock.turn, clock.number) = (clock.turn.saturating_add(1), clock.number.saturating_add(1));
        (clock.player, clock.has_ended) = (player, false);
    }

    fn next_timed(&self, at: usize) -> Option<Json<'_>> {
        self.log.iter().skip(at + 1).take(LOOK_AHEAD).find(|later| later.get("turn_number").is_some()).copied()
    }

    pub(super) fn end_turn(&mut self, written: Json, at: usize) {
        self.check_number(written, at, false);
        self.clock.has_ended = true;
    }

    /// The next number shows whether this one is wrong, or the whole count has moved.
    fn check_number(&mut self, written: Json, at: usize, is_new_turn: bool) {
        let Some((value, stated)) = written.get("turn_number").zip(written.int("turn_number")) else { return };
        if stated == self.clock.number {
            return;
        }
        let next = self.next_timed(at).and_then(|next| next.int("turn_number"));
        let has_moved = is_new_turn && next == Some(stated);
        let fact = Fact::new("turn_difference", value.place()).named(if has_moved { "moved" } else { "wrong" });
        self.builder.note(fact.values(stated, self.clock.number).earlier(self.clock.phase_at));
        if has_moved {
            self.clock.number = stated;
            self.clock.turn = self.clock.turn.max(u32::try_from(stated).unwrap_or(0));
        }
    }
}
