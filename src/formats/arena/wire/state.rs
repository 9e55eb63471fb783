//! A game state: the whole of it, or what changed since the one before.

use serde::Deserialize;

use super::annotation::Annotation;
use super::ids::{Instance, Seat};
use crate::source::Quote;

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
    /// Where the log has it.
    #[serde(skip)]
    pub quote: Quote,
}

impl GameState {
    pub fn is_full(&self) -> bool {
        self.kind == "GameStateType_Full"
    }

    /// Whether this is the first state of a game.
    pub fn is_start(&self) -> bool {
        self.is_full() && self.turn() == 0 && !self.is_undo() && !self.is_over()
    }

    /// Whether this shows hands being dealt. It stands in for a first state that was too large to print.
    pub fn is_deal(&self) -> bool {
        let is_before_play = self.turn_info.as_ref().is_some_and(|info| info.turn_number == 0);
        is_before_play && self.zones.iter().any(|zone| zone.kind == ZoneKind::Hand) && !self.is_over()
    }

    pub fn is_over(&self) -> bool {
        self.game_info.as_ref().is_some_and(GameInfo::is_over)
    }

    /// An extract may have been trimmed of fields. What then belongs to no player cannot be read.
    pub fn fill_in_seats(&mut self) {
        self.turn_info.take_if(|info| info.turn_number > 0 && info.active_player == 0);
        self.game_objects.retain(|object| {
            object.kind == ObjectKind::Other || object.owner_seat_id > 0 || object.controller_seat_id > 0
        });
        for object in &mut self.game_objects {
            if object.owner_seat_id == 0 {
                object.owner_seat_id = object.controller_seat_id;
            } else if object.controller_seat_id == 0 {
                object.controller_seat_id = object.owner_seat_id;
            }
        }
    }

    /// Older logs tell what stays true among the other annotations.
    pub fn all_annotations(&self) -> impl Iterator<Item = &Annotation> {
        self.annotations.iter().chain(&self.persistent_annotations)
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

    /// Whether the two are of one game, as far as each says which game it is of.
    pub fn may_be(&self, other: &Self) -> bool {
        let same_match = self.match_id == other.match_id || self.match_id.is_empty() || other.match_id.is_empty();
        let same_number = self.game_number == other.game_number || self.game_number == 0 || other.game_number == 0;
        same_match && same_number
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

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Player {
    pub system_seat_number: Seat,
    pub team_id: u32,
    pub life_total: i32,
    pub starting_life_total: i32,
    pub max_hand_size: u32,
    pub mulligan_count: u8,
    pub pending_message_type: String,
    /// The log never states this player, so the numbers above mean nothing.
    #[serde(skip)]
    pub is_unknown: bool,
}

impl Player {
    pub fn team(&self) -> u32 {
        if self.team_id == 0 { self.system_seat_number } else { self.team_id }
    }
}

#[derive(Clone, Default, Deserialize)]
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

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct GameObject {
    pub instance_id: Instance,
    #[serde(rename = "grpId")]
    pub card_id: u32,
    #[serde(rename = "othersideGrpId")]
    pub other_side_id: u32,
    /// The card that it looks like, which for a copy is the one that it copies.
    #[serde(rename = "overlayGrpId")]
    pub shown_id: u32,
    /// The card that made a token.
    #[serde(rename = "objectSourceGrpId")]
    pub source_id: u32,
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
    unique_abilities: Vec<Ability>,
    /// The same, in older logs.
    abilities: Vec<u32>,
    pub damage: u32,
    pub is_tapped: bool,
    pub is_copy: bool,
    pub is_facedown: bool,
    pub attack_state: String,
    pub attack_info: AttackInfo,
    pub block_state: String,
    pub block_info: BlockInfo,
}

impl GameObject {
    pub fn is_creature(&self) -> bool {
        self.card_types.iter().any(|kind| kind == "CardType_Creature")
    }

    /// Arena numbers a card's back after its front.
    pub fn shows_back(&self) -> bool {
        self.other_side_id != 0 && self.other_side_id < self.card_id
    }

    pub fn ability_ids(&self) -> Vec<u32> {
        if self.unique_abilities.is_empty() {
            return self.abilities.clone();
        }
        self.unique_abilities.iter().map(|ability| ability.id).collect()
    }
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

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Ability {
    #[serde(rename = "grpId")]
    pub id: u32,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct AttackInfo {
    pub target_id: Instance,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct BlockInfo {
    pub attacker_ids: Vec<Instance>,
}
