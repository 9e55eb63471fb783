//! The parts of Arena's messages that we read. Arena leaves out every zero, false and empty field.
//!
//! Account ids, session ids and tokens have no field here, so they cannot reach any output.

mod annotation;
mod state;

use serde::Deserialize;

pub(super) use annotation::{Annotation, AnnotationKind, Key};
pub(super) use state::{GameInfo, GameObject, GameState, ObjectKind, Outcome, Player, TurnInfo, Zone, ZoneKind};

/// A player's place at the table, from 1.
pub(super) type Seat = u32;
/// Arena's id for an object in one zone. Seats share the number space.
pub(super) type Instance = u32;

/// One entry to or from the match server.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Envelope {
    pub timestamp: serde_json::Value,
    pub gre_to_client_event: Batch,
    pub match_game_room_state_changed_event: Option<RoomEvent>,
    pub payload: ClientMessage,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Batch {
    pub gre_to_client_messages: Vec<Message>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Message {
    #[serde(rename = "type")]
    pub kind: String,
    pub system_seat_ids: Vec<Seat>,
    pub game_state_message: Option<GameState>,
    pub connect_resp: Option<DeckHolder>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct ClientMessage {
    pub submit_deck_resp: Option<DeckHolder>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct DeckHolder {
    #[serde(alias = "deckMessage")]
    pub deck: Deck,
}

/// Arena card ids, one for each copy.
#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Deck {
    pub deck_cards: Vec<u32>,
    pub sideboard_cards: Vec<u32>,
    pub commander_cards: Vec<u32>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct RoomEvent {
    pub game_room_info: Room,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Room {
    pub game_room_config: RoomConfig,
    pub final_match_result: MatchResult,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct RoomConfig {
    pub match_id: String,
    pub event_id: String,
    pub reserved_players: Vec<Entrant>,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Entrant {
    pub player_name: String,
    pub system_seat_id: Seat,
    pub event_id: String,
    pub is_bot_player: bool,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct MatchResult {
    pub match_id: String,
    pub result_list: Vec<Outcome>,
}

/// A call to the lobby server, whose argument is JSON inside a string.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Request {
    pub request: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "PascalCase")]
pub(super) struct DeckChoice {
    pub event_name: String,
    pub summary: DeckSummary,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "PascalCase")]
pub(super) struct DeckSummary {
    pub name: String,
}
