//! One game's states in order, less whatever was taken back.

use std::collections::BTreeMap;

use super::wire::{
    Annotation, AnnotationKind, Deck, GameInfo, GameState, Instance, Key, Outcome, RoomConfig, Seat, ZoneKind,
};

pub(super) struct Tape {
    pub info: GameInfo,
    pub line: u64,
    /// Unix time in milliseconds.
    pub started: u64,
    pub last_seen: u64,
    pub room: RoomConfig,
    /// The seat of the player whose log this is.
    pub seat: Seat,
    pub deck: Option<Deck>,
    pub deck_name: Option<String>,
    pub outcome: Option<Outcome>,
    /// By state id: Arena sometimes logs a state twice, or late.
    pub states: BTreeMap<u32, GameState>,
}

impl Tape {
    pub fn push(&mut self, mut state: GameState) {
        if self.states.contains_key(&state.game_state_id) {
            return;
        }
        if state.is_undo() {
            let taken_back: Vec<u32> =
                self.states.keys().rev().copied().take_while(|&id| id > state.prev_game_state_id).collect();
            for id in taken_back {
                self.states.remove(&id);
            }
            // They repeat those of the state that it returns to.
            state.annotations.clear();
        }
        self.states.insert(state.game_state_id, state);
    }

    /// Arena does not print a state with many objects, so on a full table the undo of a cancelled cast goes missing.
    /// It shows all the same: the card turns up again under the id that it had before the cast.
    pub fn drop_cancelled_casts(&mut self) {
        let pairs = self.states.values().zip(self.states.values().skip(1));
        let gaps = pairs.filter(|(last, next)| next.prev_game_state_id.checked_sub(1) == Some(last.game_state_id));
        let gaps: Vec<u32> = gaps.filter(|(_, next)| !next.is_full()).map(|(_, next)| next.game_state_id).collect();
        for next in gaps {
            let Some((cast, card)) = self.unpaid_cast_before(next) else { continue };
            let names_card = |state: &GameState| {
                state
                    .annotations
                    .iter()
                    .any(|note| note.kind() == AnnotationKind::ObjectIdChanged && note.code(Key::OrigId) == card)
                    || state
                        .zones
                        .iter()
                        .any(|zone| zone.kind != ZoneKind::Other && zone.object_instance_ids.contains(&card))
            };
            if self.states.range(next..).any(|(_, state)| names_card(state)) {
                let returns_to = self.states.get(&cast).map_or(0, |state| state.prev_game_state_id);
                self.states.retain(|id, _| !(cast..next).contains(id));
                self.states.entry(next).and_modify(|state| state.prev_game_state_id = returns_to);
            }
        }
    }

    /// The state that began a cast which was not complete by state `end`, and the id that the card had until then.
    fn unpaid_cast_before(&self, end: u32) -> Option<(u32, Instance)> {
        let (&id, state) = self.states.range(..end).rev().find(|(_, state)| state.annotations.iter().any(is_cast))?;
        let spell = state.annotations.iter().rfind(|note| is_cast(note))?.subject();
        let mut since = self.states.range(id..end).flat_map(|(_, state)| &state.annotations);
        let is_paid = since.any(|note| note.kind() == AnnotationKind::UserActionTaken && note.subject() == spell);
        let renamed = state.annotations.iter().find(|note| note.code(Key::NewId) == spell).filter(|_| !is_paid)?;
        Some((id, renamed.code(Key::OrigId)))
    }

    /// Takes this game's result from the results of the match so far.
    pub fn settle(&mut self, results: &[Outcome]) {
        let of_games = results.iter().filter(|result| result.scope == "MatchScope_Game");
        let own = of_games.zip(1..).find(|&(_, number)| number == self.info.game_number).map(|(result, _)| result);
        self.outcome = own.or(results.last()).cloned();
    }
}

fn is_cast(note: &Annotation) -> bool {
    note.text(Key::Category) == "CastSpell"
}
