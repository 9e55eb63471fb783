//! A game whose parts are in several logs, because Arena was restarted or began a new file while it was played.

use super::logged_game::LoggedGame;
use super::wire::{GameInfo, Seat};

/// A part that does not say which game it is of must follow the other within this many milliseconds.
const LONGEST_PAUSE: u64 = 10 * 60 * 1000;

/// Enough of a logged game to tell whether another one goes on with its game.
pub struct GamePart {
    game: GameInfo,
    seat: Seat,
    /// The state that its first one builds on.
    follows_state: u32,
    pub first_state: u32,
    pub last_state: u32,
    started: u64,
    last_seen: u64,
}

impl GamePart {
    pub fn goes_on_in(&self, rest: &Self) -> bool {
        let same_player = self.seat == rest.seat || self.seat == 0 || rest.seat == 0;
        let is_later = rest.first_state > self.first_state && rest.last_state >= self.last_state;
        if !same_player || !is_later || !self.game.may_be(&rest.game) {
            return false;
        }
        if self.is_named() && rest.is_named() {
            return true;
        }
        let is_next_state = rest.follows_state <= self.last_state && rest.first_state > self.last_state;
        is_next_state && rest.started.abs_diff(self.last_seen) <= LONGEST_PAUSE
    }

    fn is_named(&self) -> bool {
        !self.game.match_id.is_empty() && self.game.game_number > 0
    }
}

impl LoggedGame {
    /// If its log ends in the middle of this game.
    pub fn as_earlier_part(&self) -> Option<GamePart> {
        if self.ends_log { self.part() } else { None }
    }

    /// If its log begins in the middle of this game.
    pub fn as_later_part(&self) -> Option<GamePart> {
        if self.begins_log && !self.has_start() { self.part() } else { None }
    }

    /// Puts the part that came before it at its start.
    pub fn prepend(&mut self, earlier: Self) {
        let rest = std::mem::replace(self, earlier);
        self.identify(&rest.info);
        // Results name the later log, so what the earlier one holds is cited at the line where the later one takes over.
        for state in self.states.values_mut() {
            state.quote = rest.start.clone();
        }
        self.start = rest.start;
        self.last_seen = rest.last_seen;
        self.outcome = rest.outcome;
        self.ends_log = rest.ends_log;
        if self.room.match_id.is_empty() {
            self.room = rest.room;
        }
        if self.deck.is_none() {
            self.deck = rest.deck;
        }
        for state in rest.states.into_values() {
            self.push(state);
        }
    }

    fn part(&self) -> Option<GamePart> {
        let first = self.states.values().next()?;
        let last = self.states.values().next_back()?;
        Some(GamePart {
            game: self.info.clone(),
            seat: self.seat,
            follows_state: first.prev_game_state_id,
            first_state: first.game_state_id,
            last_state: last.game_state_id,
            started: self.started,
            last_seen: self.last_seen,
        })
    }
}
