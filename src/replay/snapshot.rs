//! What a file says the state is at one point. Every part may be left out.

use crate::effects::TypeLine;
use crate::source::Place;
use crate::table::{CardId, Counters, ObjectId, PhaseId, PlayerId, ZoneId};

/// A value, and where the file says so.
#[derive(Debug, Clone, Copy)]
pub struct Stated<T> {
    pub value: T,
    pub place: Place,
}

#[derive(Debug, Clone, Default)]
pub struct Snapshot {
    pub place: Place,
    pub turn: Option<Stated<u32>>,
    pub phase: Option<Stated<PhaseId>>,
    pub active: Option<Stated<PlayerId>>,
    pub players: Vec<PlayerSnapshot>,
    pub zones: Vec<ZoneSnapshot>,
    pub objects: Vec<ObjectSnapshot>,
    /// The players who have lost by now, where no event says so.
    pub lost: Vec<PlayerId>,
    /// Part of it could not be read, so what it lacks proves nothing.
    pub damaged: bool,
}

#[derive(Debug, Clone)]
pub struct PlayerSnapshot {
    pub player: PlayerId,
    pub life: Option<Stated<i64>>,
    pub counters: Option<Stated<Counters>>,
    pub lands_played: Option<Stated<i64>>,
    pub max_hand_size: Option<i64>,
    /// The amount of unspent mana.
    pub mana_pool: Option<i64>,
}

impl PlayerSnapshot {
    pub fn new(player: PlayerId) -> Self {
        Self { player, life: None, counters: None, lands_played: None, max_hand_size: None, mana_pool: None }
    }
}

#[derive(Debug, Clone)]
pub struct ZoneSnapshot {
    pub zone: ZoneId,
    pub place: Place,
    pub members: Vec<Stated<ObjectId>>,
    /// With a count, `members` may be only some of the cards. Without one it is all of them.
    pub count: Option<Stated<i64>>,
}

#[derive(Debug, Clone)]
pub struct ObjectSnapshot {
    pub object: ObjectId,
    pub card: Option<Stated<CardId>>,
    pub zone: Option<Stated<ZoneId>>,
    pub owner: Option<Stated<PlayerId>>,
    pub controller: Option<PlayerId>,
    pub tapped: Option<Stated<bool>>,
    pub face_down: Option<bool>,
    pub counters: Option<Stated<Counters>>,
    pub damage: Option<Stated<i64>>,
    /// The outer `None` is "not stated", the inner "attached to nothing".
    pub attached_to: Option<Option<ObjectId>>,
    pub power: Option<i64>,
    pub toughness: Option<i64>,
    pub types: Option<TypeLine>,
    /// It would give the size if there were one to give, so no size means the printed one.
    pub states_size: bool,
    /// Only the opening position is asked.
    pub summoning_sick: bool,
}

impl ObjectSnapshot {
    pub fn new(object: ObjectId) -> Self {
        Self {
            object,
            card: None,
            zone: None,
            owner: None,
            controller: None,
            tapped: None,
            face_down: None,
            counters: None,
            damage: None,
            attached_to: None,
            power: None,
            toughness: None,
            types: None,
            states_size: false,
            summoning_sick: false,
        }
    }
}
