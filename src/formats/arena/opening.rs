//! What happens before the first turn: who starts, and the mulligans.

use std::collections::BTreeMap;

use super::table::{Place, Table};
use super::wire::{Annotation, AnnotationKind, GameState, Instance, Key, Seat};

#[derive(Default)]
pub(super) struct Opening {
    /// How many states come before play.
    pub states: usize,
    /// How many annotations of the next state still belong to the mulligans.
    pub annotations: usize,
    /// Who chose to play or draw.
    pub chooser: Option<Seat>,
    pub starting_player: Option<Seat>,
    /// Whether the log shows the hands being kept. It does not for a game joined late, or given up at once.
    pub hands_kept: bool,
    /// Each card put under a library, by its id in the hand and then in the library.
    pub bottomed: Vec<(Instance, Instance)>,
    pub mulligans: BTreeMap<Seat, u8>,
}

impl Opening {
    pub fn read(states: &[&GameState]) -> Self {
        let Some(first) = states.first().filter(|state| state.turn() == 0) else {
            return Self { states: states.len().min(1), ..Self::default() };
        };
        let chooser = first.players.iter().find(|it| it.pending_message_type.ends_with("ChooseStartingPlayerResp"));
        let mut opening = Self { chooser: chooser.map(|player| player.system_seat_number), ..Self::default() };
        let mut table = Table::default();
        for state in states {
            let acts = state.annotations.iter().any(|note| note.kind() == AnnotationKind::AbilityCreated);
            opening.hands_kept = opening.states > 0 && (acts || state.turn() > 0);
            table.apply(state);
            let active = state.turn_info.as_ref().filter(|info| info.turn_number <= 1 && info.active_player > 0);
            opening.starting_player = active.map(|info| info.active_player).or(opening.starting_player);
            let bottomed = bottomed(&state.annotations, &table);
            opening.annotations = bottomed.len() * 2;
            opening.bottomed.extend(bottomed);
            if opening.hands_kept {
                break;
            }
            opening.states += 1;
        }
        opening.mulligans = table.players.iter().map(|(&seat, player)| (seat, player.mulligan_count)).collect();
        opening
    }
}

/// The moves from hand to library with which `notes` begin. Each is a change of id and then a transfer.
fn bottomed(notes: &[Annotation], table: &Table) -> Vec<(Instance, Instance)> {
    let as_move = |pair: &[Annotation]| {
        let [renamed, moved] = pair else { return None };
        let places = [Key::ZoneSrc, Key::ZoneDest].map(|key| table.place(moved.code(key), 0));
        matches!(places, [Place::Hand(_), Place::Library(_)]).then(|| (renamed.code(Key::OrigId), moved.subject()))
    };
    notes.chunks(2).map_while(as_move).collect()
}
