//! What happens before the first turn: who starts, and the mulligans.

use std::collections::BTreeMap;

use super::location::Location;
use super::server_state::ServerState;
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
    pub bottomed: Vec<Bottomed>,
    pub mulligans: BTreeMap<Seat, u8>,
}

/// A card put under a library, by its id in each zone.
pub(super) struct Bottomed {
    pub in_hand: Instance,
    pub in_library: Instance,
}

impl Opening {
    pub fn read(states: &[&GameState]) -> Self {
        let Some(first) = states.first().filter(|state| state.turn() == 0) else {
            return Self { states: states.len().min(1), ..Self::default() };
        };
        let chooser =
            first.players.iter().find(|player| player.pending_message_type.ends_with("ChooseStartingPlayerResp"));
        let mut opening = Self { chooser: chooser.map(|player| player.system_seat_number), ..Self::default() };
        let mut server = ServerState::default();
        for state in states {
            server.apply(state);
            if let Some(now) = &state.turn_info
                && now.turn_number <= 1
                && now.active_player > 0
            {
                opening.starting_player = Some(now.active_player);
            }
            let bottomed = bottomed(&state.annotations, &server);
            opening.annotations = bottomed.len() * 2;
            opening.bottomed.extend(bottomed);
            let has_ability =
                state.annotations.iter().any(|annotation| annotation.kind() == AnnotationKind::AbilityCreated);
            if opening.states > 0 && (has_ability || state.turn() > 0) {
                opening.hands_kept = true;
                break;
            }
            opening.states += 1;
        }
        opening.mulligans = server.players.iter().map(|(&seat, player)| (seat, player.mulligan_count)).collect();
        opening
    }
}

/// The moves from hand to library with which `annotations` begin. Each is a change of id and then a transfer.
fn bottomed(annotations: &[Annotation], server: &ServerState) -> Vec<Bottomed> {
    let mut cards = Vec::new();
    for pair in annotations.chunks(2) {
        let [renamed, moved] = pair else { break };
        let from = server.location(moved.code(Key::ZoneSrc), 0);
        let to = server.location(moved.code(Key::ZoneDest), 0);
        if !matches!((from, to), (Location::Hand(_), Location::Library(_))) {
            break;
        }
        cards.push(Bottomed { in_hand: renamed.code(Key::OrigId), in_library: moved.subject() });
    }
    cards
}
