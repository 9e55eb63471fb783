//! Whose turn it is.
//!
//! A move by the wrong player has two likely causes: the player is wrong, or a `turn>next` is missing. The reader tells
//! them apart by looking ahead to who ends the turn, so that either is one fact and the rest is read as it was meant.

use super::Reader;
use crate::formats::pcgn::facts::{ActivePlayer, MissingTurn, OutOfTurn, Response, ResponseCard, TurnNumber};
use crate::formats::pcgn::phrase::Phrase;
use crate::formats::pcgn::player_number;
use crate::formats::pcgn::written_move::WrittenMove;
use crate::replay::Statement;
use crate::source::Place;
use crate::table::{Action, ObjectId, PhaseId, PlayerId, Players, Role};

/// How many moves ahead the end of a turn is looked for.
const FARTHEST_LOOK: usize = 200;

#[derive(Default)]
pub(super) struct ThisTurn {
    began_at: Option<Place>,
    /// The last phase that a move named, and where.
    pub named_phase: Option<(PhaseId, Place)>,
    /// The active player's draw, which the file leaves out, is still to come.
    pub owes_draw: bool,
    /// Who has made a move that only the active player can.
    out_of_turn: Players,
    /// A spell or an ability has come, which may explain what follows.
    pub has_effect: bool,
    /// In any of its combats.
    pub attackers: Vec<ObjectId>,
}

/// How a sheet numbers its turns.
pub(super) struct TurnNumbering {
    /// It numbers each player's own turns: T1, T1, T2, T2.
    counts_rounds: bool,
    /// How far its numbers are ahead of the count, since one that was at fault.
    drift: i64,
}

impl TurnNumbering {
    pub fn of(moves: &[WrittenMove]) -> Self {
        let first: Vec<u32> = moves.iter().filter_map(WrittenMove::turn_number).take(3).collect();
        // In T1, T1, T3 the second is a slip.
        let counts_rounds = first.starts_with(&[1, 1]) && first != [1, 1, 3];
        Self { counts_rounds, drift: 0 }
    }
}

/// The moves up to the next change of turn.
pub(super) struct RestOfTurn<'a> {
    pub moves: &'a [WrittenMove<'a>],
    /// That change. None at the end of the game, or if it is too far off.
    pub end: Option<&'a WrittenMove<'a>>,
}

impl<'a> Reader<'a> {
    /// The next who has not lost.
    pub(super) fn player_after(&self, player: PlayerId) -> PlayerId {
        let seats = self.players.len();
        let mut others = (1..seats).map(|step| PlayerId::new((player.index() + step) % seats));
        others.find(|&other| !self.table.player(other).has_lost()).unwrap_or(player)
    }

    pub(super) fn begin_turn(&mut self) {
        let is_first = self.table.turn() == 0;
        let mut active = self.active();
        if !is_first {
            // Even an empty turn has its draw.
            self.reach_draw_phase();
            active = self.player_after(active);
        }
        let skips_draw = is_first && self.players.len() == 2;
        let owes_draw = self.survey.hands[active.index()].omits_draws && !skips_draw;
        self.this_turn = ThisTurn { began_at: Some(self.written().json.place()), owes_draw, ..ThisTurn::default() };

        let number = self.table.turn().saturating_add(1);
        // What is left on the stack stays in that zone, but can no longer resolve.
        for height in (0..self.table.stack().len()).rev() {
            self.table.apply(&Action::Counter { height });
        }
        self.table.apply(&Action::BeginTurn { number, active: Some(active) });
        self.set_phase(self.first_phase());
        self.emit("ACTIVE_PLAYER_CHANGE", Statement::Turn { number: Some(number) }, Some(active), None);
        for object in self.members(self.zone(Role::Field, active)).to_vec() {
            if self.controls(active, object) {
                self.tap(object, false);
            }
        }
    }

    /// `turn>next`.
    pub(super) fn read_next_turn(&mut self) {
        if self.table.turn() == 0 {
            self.begin_turn();
            // Straight after the deal it may announce the first turn, not end it.
            if let Some(next) = self.moves.get(self.at + 1)
                && !next.changes_turn()
                && next.player == Some(self.active())
            {
                return;
            }
        }
        let active = self.active();
        let due_to_sign = if self.survey.is_signed_by_next { self.player_after(active) } else { active };
        if let Some(signer) = self.written().player
            && signer != due_to_sign
        {
            self.note_out_of_turn(signer, "turn");
            // The end of the next turn shows whether this one is too many, one is missing, or only the player is wrong.
            let ends_next = self.who_ends(&self.rest_of_turn(self.at + 1));
            let is_repeat = self.previous_move().is_some_and(|last| last.changes_turn() && last.player == Some(signer));
            if is_repeat && ends_next == Some(active) {
                return;
            }
            if ends_next.is_some_and(|player| player != self.player_after(active)) {
                self.begin_turn();
            }
        }
        self.begin_turn();
    }

    /// A sheet's `T3`.
    pub(super) fn read_turn_number(&mut self, stated: u32) {
        if !self.previous_move().is_some_and(WrittenMove::is_next_turn) {
            self.begin_turn();
        }
        let turns_per_number = if self.numbering.counts_rounds { self.players.len() as u32 } else { 1 };
        let expected = i64::from(self.table.turn().div_ceil(turns_per_number)) + self.numbering.drift;
        let gap = i64::from(stated) - expected;
        if gap == 0 {
            return;
        }
        let has_moved = self.numbers_go_on_from(i64::from(stated), expected);
        if !self.take_excuse() {
            let written = self.written();
            let name = if has_moved { "moved" } else { "wrong" };
            let fact = TurnNumber { name, stated, expected, span: written.span(written.text()) };
            self.builder.note(fact.at(written.place()));
        }
        if has_moved && gap == 1 {
            // An empty turn was left out.
            self.begin_turn();
        } else if has_moved {
            self.numbering.drift += gap;
        }
    }

    /// Whether the next number follows the stated one and not the expected one, or there is none.
    fn numbers_go_on_from(&self, stated: i64, expected: i64) -> bool {
        let mut later = self.moves.iter().skip(self.at + 1).take(FARTHEST_LOOK);
        let Some(next) = later.find_map(WrittenMove::turn_number) else { return true };
        let next = i64::from(next);
        (next == stated || next == stated + 1) && next != expected + 1
    }

    fn previous_move(&self) -> Option<&'a WrittenMove<'a>> {
        self.moves.get(self.at.checked_sub(1)?)
    }

    pub(super) fn rest_of_turn(&self, from: usize) -> RestOfTurn<'a> {
        let rest = self.moves.get(from..).unwrap_or_default();
        let in_sight = &rest[..rest.len().min(FARTHEST_LOOK)];
        match in_sight.iter().position(WrittenMove::changes_turn) {
            Some(end) => RestOfTurn { moves: &in_sight[..end], end: in_sight.get(end) },
            None => RestOfTurn { moves: in_sight, end: None },
        }
    }

    fn who_ends(&self, turn: &RestOfTurn) -> Option<PlayerId> {
        self.survey.whose_turn_ends(turn.end?)
    }

    /// Whether it is a player's turn, in which they make a move of this kind. If the `turn>next` that began it is
    /// missing, it begins here.
    pub(super) fn has_turn(&mut self, player: PlayerId, kind: &str) -> bool {
        if player == self.active() || self.table.turn() == 0 {
            return true;
        }
        if !self.is_change_of_turn_missing(player, kind) {
            return false;
        }
        if !self.take_excuse() {
            let fact = MissingTurn { player, expected: self.active_player(), earlier: self.this_turn.began_at };
            self.builder.note(fact.at(self.written().player_place()));
        }
        self.begin_turn();
        true
    }

    /// The player is the next, and goes on to end the turn, while the active player does nothing more of their own.
    fn is_change_of_turn_missing(&self, player: PlayerId, kind: &str) -> bool {
        let active = self.active();
        let rest = self.rest_of_turn(self.at);
        let active_plays_on = rest.moves.iter().any(|later| later.player == Some(active) && is_turn_play(later));
        if self.player_after(active) != player || active_plays_on {
            return false;
        }
        if rest.end.is_none() {
            // The last turn has no end, but begins as turns do.
            return kind == "draw" && !self.this_turn.has_effect && rest.moves.iter().any(is_turn_play);
        }
        let next_turn = self.rest_of_turn(self.at + rest.moves.len() + 1);
        self.who_ends(&rest) == Some(player) && self.who_ends(&next_turn) != Some(player)
    }

    /// For a move that only the active player can make. Gives whether it is their turn.
    pub(super) fn require_own_turn(&mut self, player: PlayerId, kind: &'static str) -> bool {
        let is_own = self.has_turn(player, kind);
        if !is_own {
            self.note_out_of_turn(player, kind);
        }
        is_own
    }

    pub(super) fn note_out_of_turn(&mut self, player: PlayerId, name: &'static str) {
        self.is_move_uncertain = true;
        if !self.this_turn.out_of_turn.has(player) && !self.take_excuse() {
            let fact = OutOfTurn { name, player, expected: self.active_player(), earlier: self.this_turn.began_at };
            self.builder.note(fact.at(self.written().player_place()));
        }
        self.this_turn.out_of_turn.add(player);
    }

    /// For a move that a card may allow in another's turn. Rules judge whether one does.
    pub(super) fn note_response(&mut self, player: PlayerId, name: &'static str, stated: ResponseCard) {
        if self.this_turn.out_of_turn.has(player) {
            self.is_move_uncertain = true;
            return;
        }
        let fact = Response { name, player, stated, expected: self.active_player(), earlier: self.this_turn.began_at };
        self.builder.note(fact.at(self.written().player_place()));
    }

    fn active_player(&self) -> ActivePlayer {
        ActivePlayer { active: player_number(self.active()) }
    }
}

/// Whether it is a move that players make in their own turns.
fn is_turn_play(written: &WrittenMove) -> bool {
    match written.phrase {
        Some(Phrase::Move { from, to, .. }) => from.text == "hand" && to.text == "battlefield",
        Some(Phrase::Phase(_)) => true,
        _ => false,
    }
}
