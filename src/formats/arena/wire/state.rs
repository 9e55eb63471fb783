//! A game state: the whole of it, or what changed since the one before.

use serde::Deserialize;

use super::{Annotation, Instance, Seat};

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct GameState {
    #[serde(rename = "type")]
    pub kind: String,
    pub update: String,
    pub game_state_id: u32,
    pub prev_game_state_id: u32,
    pub game_info: Option<GameInfo>,
    pub turn_info: Option<TurnInfo>,
    pub players: Vec<Player>,
    pub zones: Vec<Zone>,
    pub game_objects: Vec<GameObject>,
    pub annotations: Vec<Annotation>,
    pub persistent_annotations: Vec<Annotation>,
    pub diff_deleted_instance_ids: Vec<Instance>,
    pub diff_deleted_persistent_annotation_ids: Vec<u32>,
}

impl GameState {
    pub fn is_full(&self) -> bool {
        self.kind == "GameStateType_Full"
    }

    /// Whether this restates an earlier state, because a player cancelled or undid what followed it.
    pub fn is_undo(&self) -> bool {
        self.update == "GameStateUpdate_Undo"
    }

    pub fn turn(&self) -> u32 {
        self.turn_info.as_ref().map_or(0, |info| info.turn_number)
    }
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct GameInfo {
    #[serde(rename = "matchID")]
    pub match_id: String,
    pub game_number: u32,
    pub stage: String,
    pub variant: String,
    pub super_format: String,
    pub free_mulligan_count: u32,
    pub results: Vec<Outcome>,
}

impl GameInfo {
    pub fn is_over(&self) -> bool {
        self.stage == "GameStage_GameOver"
    }
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Outcome {
    pub scope: String,
    pub result: String,
    pub winning_team_id: u32,
    pub reason: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct TurnInfo {
    pub turn_number: u32,
    pub active_player: Seat,
    pub phase: String,
    pub step: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Player {
    pub system_seat_number: Seat,
    pub team_id: u32,
    pub life_total: i32,
    pub starting_life_total: i32,
    pub max_hand_size: u32,
    pub mulligan_count: u8,
    pub pending_message_type: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Zone {
    pub zone_id: u32,
    #[serde(rename = "type")]
    pub kind: ZoneKind,
    pub owner_seat_id: Seat,
    pub object_instance_ids: Vec<Instance>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
pub enum ZoneKind {
    #[serde(rename = "ZoneType_Battlefield")]
    Battlefield,
    #[serde(rename = "ZoneType_PhasedOut")]
    PhasedOut,
    #[serde(rename = "ZoneType_Stack")]
    Stack,
    #[serde(rename = "ZoneType_Exile")]
    Exile,
    #[serde(rename = "ZoneType_Command")]
    Command,
    #[serde(rename = "ZoneType_Hand")]
    Hand,
    #[serde(rename = "ZoneType_Library")]
    Library,
    #[serde(rename = "ZoneType_Graveyard")]
    Graveyard,
    #[default]
    #[serde(other)]
    Other,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct GameObject {
    pub instance_id: Instance,
    #[serde(rename = "grpId")]
    pub card_id: u32,
    #[serde(rename = "othersideGrpId")]
    pub other_side_id: u32,
    #[serde(rename = "type")]
    pub kind: ObjectKind,
    pub owner_seat_id: Seat,
    pub controller_seat_id: Seat,
    pub zone_id: u32,
    pub parent_id: Instance,
    pub super_types: Vec<String>,
    pub card_types: Vec<String>,
    pub subtypes: Vec<String>,
    pub power: Option<Stat>,
    pub toughness: Option<Stat>,
    pub loyalty: Option<Stat>,
    pub unique_abilities: Vec<Ability>,
    pub damage: u32,
    pub is_tapped: bool,
    pub is_copy: bool,
    pub is_facedown: bool,
    pub attack_state: String,
    pub attack_info: AttackInfo,
    pub block_state: String,
    pub block_info: BlockInfo,
}

/// `Other` is an emblem, a delayed trigger, or one face of a card that is listed itself.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
pub enum ObjectKind {
    #[serde(rename = "GameObjectType_Card", alias = "GameObjectType_SplitCard")]
    Card,
    #[serde(rename = "GameObjectType_RevealedCard")]
    StandIn,
    #[serde(rename = "GameObjectType_Token")]
    Token,
    #[serde(rename = "GameObjectType_Ability")]
    Ability,
    #[default]
    #[serde(other)]
    Other,
}

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Stat {
    pub value: i32,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Ability {
    #[serde(rename = "grpId")]
    pub id: u32,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct AttackInfo {
    pub target_id: Instance,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct BlockInfo {
    pub attacker_ids: Vec<Instance>,
}
