//! One game's states in order, less whatever was taken back.

use std::collections::BTreeMap;

use super::wire::{
    Annotation, AnnotationKind, Deck, GameInfo, GameState, Instance, Key, Outcome, RoomConfig, Seat, ZoneKind,
};
use crate::source::Quote;

/// What one log holds of one game.
pub struct LoggedGame {
    pub(super) info: GameInfo,
    /// Its first state in the log that it is named after.
    pub(super) start: Quote,
    /// Unix time in milliseconds.
    pub(super) started: u64,
    pub(super) last_seen: u64,
    pub(super) room: RoomConfig,
    /// The seat of the player whose log this is.
    pub(super) seat: Seat,
    pub(super) deck: Option<Deck>,
    pub(super) deck_name: Option<String>,
    pub(super) outcome: Option<Outcome>,
    /// By state id: Arena sometimes logs a state twice, or late.
    pub(super) states: BTreeMap<u32, GameState>,
    /// No game comes before it in its log.
    pub(super) begins_log: bool,
    /// Its log ends while it is being played.
    pub(super) ends_log: bool,
}

impl LoggedGame {
    /// Not so if the match was called off at once, or if the log has only what followed the game's end.
    pub fn is_game(&self) -> bool {
        let Some(first) = self.states.values().next() else { return false };
        if first.is_over() {
            return false;
        }
        let shows_cards = self.states.values().any(|state| !state.game_objects.is_empty());
        if first.is_full() { shows_cards || self.info.game_number > 0 } else { shows_cards || self.has_turns() }
    }

    /// How many of its states are lost because it is no game.
    pub fn stray_states(&self) -> usize {
        if self.is_game() || self.states.values().any(GameState::is_full) { 0 } else { self.states.len() }
    }

    pub(super) fn has_start(&self) -> bool {
        self.states.values().next().is_some_and(GameState::is_start)
    }

    pub(super) fn has_turns(&self) -> bool {
        self.states.values().any(|state| state.turn() > 0)
    }

    /// A log that begins in the middle of a game may not say which game it is until the end.
    pub(super) fn identify(&mut self, info: &GameInfo) {
        if self.info.match_id.is_empty() {
            self.info.match_id.clone_from(&info.match_id);
        }
        if self.info.game_number == 0 && info.game_number > 0 {
            self.info = GameInfo { match_id: self.info.match_id.clone(), ..info.clone() };
        }
    }

    pub(super) fn push(&mut self, mut state: GameState) {
        state.fill_in_seats();
        // Only a made-up log leaves its states unnumbered.
        if state.game_state_id == 0 {
            state.game_state_id = self.states.keys().next_back().map_or(1, |last| last.saturating_add(1));
        }
        if state.prev_game_state_id == 0 && !state.is_full() {
            state.prev_game_state_id = state.game_state_id - 1;
        }
        if self.states.contains_key(&state.game_state_id) {
            return;
        }
        if state.is_undo() {
            while self.states.last_key_value().is_some_and(|(&last, _)| last > state.prev_game_state_id) {
                self.states.pop_last();
            }
            // They repeat those of the state that it returns to.
            state.annotations.clear();
        }
        self.states.insert(state.game_state_id, state);
    }

    /// After a gap among the mulligans, the states before it would give hands that were never kept.
    pub(super) fn drop_states_before_early_gap(&mut self) {
        let opening: Vec<&GameState> = self.states.values().take_while(|state| state.turn() == 0).collect();
        let is_gap = |pair: &&[&GameState]| pair[1].prev_game_state_id > pair[0].game_state_id;
        if self.has_turns()
            && let Some(pair) = opening.windows(2).rfind(is_gap)
        {
            let resumes_at = pair[1].game_state_id;
            self.states = self.states.split_off(&resumes_at);
        }
    }

    /// Arena does not print a state with many objects, so on a full table the undo of a cancelled cast goes missing.
    /// It shows all the same: the card turns up again under the id that it had before the cast.
    pub(super) fn drop_cancelled_casts(&mut self) {
        for next in self.states_after_a_missing_one() {
            let Some(cast) = self.unpaid_cast_before(next) else { continue };
            if !self.states.range(next..).any(|(_, state)| shows_card(state, cast.card)) {
                continue;
            }
            self.states.retain(|id, _| !(cast.state..next).contains(id));
            if let Some(state) = self.states.get_mut(&next) {
                state.prev_game_state_id = cast.state_before;
            }
        }
    }

    fn states_after_a_missing_one(&self) -> Vec<u32> {
        let mut ids = Vec::new();
        for (last, next) in self.states.values().zip(self.states.values().skip(1)) {
            if next.prev_game_state_id.checked_sub(1) == Some(last.game_state_id) && !next.is_full() {
                ids.push(next.game_state_id);
            }
        }
        ids
    }

    /// The latest cast before state `end`, if it was not complete by then.
    fn unpaid_cast_before(&self, end: u32) -> Option<UnpaidCast> {
        let (&id, state) = self.states.range(..end).rev().find(|(_, state)| state.annotations.iter().any(is_cast))?;
        let spell = state.annotations.iter().rfind(|annotation| is_cast(annotation))?.subject();
        let mut since = self.states.range(id..end).flat_map(|(_, state)| &state.annotations);
        if since.any(|annotation| annotation.kind() == AnnotationKind::UserActionTaken && annotation.subject() == spell)
        {
            return None;
        }
        let renamed = state.annotations.iter().find(|annotation| annotation.code(Key::NewId) == spell)?;
        Some(UnpaidCast { state: id, state_before: state.prev_game_state_id, card: renamed.code(Key::OrigId) })
    }

    /// Takes this game's result from the results of the match so far.
    pub(super) fn settle(&mut self, results: &[Outcome]) {
        let of_games: Vec<&Outcome> = results.iter().filter(|result| result.scope == "MatchScope_Game").collect();
        let own = match self.info.game_number {
            0 => of_games.last(),
            number => of_games.get(number as usize - 1),
        };
        self.outcome = own.copied().or(results.last()).cloned();
    }
}

struct UnpaidCast {
    /// The state that began it.
    state: u32,
    state_before: u32,
    /// The id that the card had until then.
    card: Instance,
}

/// Whether a card has this id in the state, or had it until then.
fn shows_card(state: &GameState, card: Instance) -> bool {
    let is_renamed = |annotation: &Annotation| {
        annotation.kind() == AnnotationKind::ObjectIdChanged && annotation.code(Key::OrigId) == card
    };
    let mut real_zones = state.zones.iter().filter(|zone| zone.kind != ZoneKind::Other);
    state.annotations.iter().any(is_renamed) || real_zones.any(|zone| zone.object_instance_ids.contains(&card))
}

fn is_cast(annotation: &Annotation) -> bool {
    annotation.text(Key::Category) == "CastSpell"
}
