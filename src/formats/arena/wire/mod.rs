//! The parts of Arena's messages that we read. Arena leaves out every zero, false and empty field.
//!
//! Account ids, session ids and tokens have no field here, so they cannot reach any output.

mod annotation;
mod ids;
mod state;

use serde::Deserialize;

pub(super) use annotation::{Annotation, AnnotationKind, Key};
pub(super) use ids::{Instance, Seat};
pub(super) use state::{GameInfo, GameObject, GameState, ObjectKind, Outcome, Player, TurnInfo, Zone, ZoneKind};

/// A batch of messages from the match server.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Envelope {
    #[serde(default)]
    pub timestamp: serde_json::Value,
    pub gre_to_client_event: Batch,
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
    pub game_state_id: u32,
    pub game_state_message: Option<GameState>,
    pub connect_resp: Option<DeckHolder>,
    pub edictal_message: Option<Edict>,
}

/// An answer that the server gave for a player whose time ran out.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Edict {
    pub edict_message: ClientMessage,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct ClientMessage {
    pub submit_deck_resp: Option<DeckHolder>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct DeckHolder {
    #[serde(alias = "deckMessage", alias = "Deck")]
    pub deck: Deck,
}

/// Arena card ids, one for each copy.
#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Deck {
    #[serde(alias = "DeckCards")]
    pub deck_cards: Vec<u32>,
    #[serde(alias = "SideboardCards")]
    pub sideboard_cards: Vec<u32>,
    #[serde(alias = "CommanderCards")]
    pub commander_cards: Vec<u32>,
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

impl RoomConfig {
    /// The event that the player at `seat` entered. Opponents may come from different queues.
    pub fn event_of(&self, seat: Seat) -> &str {
        for entrant in &self.reserved_players {
            if entrant.system_seat_id == seat && !entrant.event_id.is_empty() {
                return &entrant.event_id;
            }
        }
        &self.event_id
    }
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
