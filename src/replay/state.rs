//! The game at one moment of a log: the table, and the auditor's notes on it.

use super::{Replay, Topics};
use crate::source::Place;
use crate::table::{Entity, ObjectId, PlayerId, Table, ZoneId};

#[derive(Debug, Clone)]
pub struct State {
    pub table: Table,
    pub audit: Audit,
    /// How many events have been applied.
    pub applied: usize,
}

/// Where in the file each value on the table comes from, and how far it can be trusted.
/// Each `_at` is the place that last set a value.
#[derive(Debug, Clone, Default)]
pub struct Audit {
    pub turn_at: Option<Place>,
    /// The log does not say whose turn it is, so the active player is just the next seat.
    pub is_active_assumed: bool,
    /// Whose turn the log said that the last one was.
    pub previous_active: Option<PlayerId>,
    /// What a fault since the last snapshot may have left wrong.
    pub doubtful: Topics,
    players: Vec<PlayerAudit>,
    objects: Vec<ObjectAudit>,
    zones: Vec<ZoneAudit>,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct PlayerAudit {
    pub life_at: Option<Place>,
    pub counters_at: Option<Place>,
    /// In this turn.
    pub land_played_at: Option<Place>,
    pub lost_at: Option<Place>,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct ObjectAudit {
    /// The log has shown it by now.
    pub is_shown: bool,
    pub card_at: Option<Place>,
    pub zone_at: Option<Place>,
    pub tapped_at: Option<Place>,
    pub counters_at: Option<Place>,
    /// Whether it is tapped is a guess: the log leaves untapping out, or has not said how the object arrived.
    pub is_tap_assumed: bool,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct ZoneAudit {
    pub changed_at: Option<Place>,
    /// A card has left it unseen, so any one of its members may be elsewhere.
    pub has_lost_unseen_card: bool,
}

impl State {
    /// Before the opening snapshot: every object that the log will name exists, and nothing is known of any.
    pub fn blank(replay: &Replay) -> Self {
        let mut table = Table::new(replay.layout.clone());
        for object in &replay.objects {
            table.add_object(None, None, object.token);
        }
        let audit = Audit {
            players: vec![PlayerAudit::default(); replay.players.len()],
            objects: vec![ObjectAudit::default(); replay.objects.len()],
            zones: vec![ZoneAudit::default(); replay.layout.zones().len()],
            ..Audit::default()
        };
        Self { table, audit, applied: 0 }
    }

    /// Whose turn it is, unless that is only a guess.
    pub fn stated_active(&self) -> Option<PlayerId> {
        if self.audit.is_active_assumed { None } else { self.table.active() }
    }

    /// The position of the last event applied.
    pub fn last_event(&self) -> Option<usize> {
        self.applied.checked_sub(1)
    }
}

/// A position that no log led to has no places and no doubts.
impl From<Table> for State {
    fn from(table: Table) -> Self {
        Self { table, audit: Audit::default(), applied: 0 }
    }
}

impl Audit {
    pub fn player(&self, player: PlayerId) -> PlayerAudit {
        self.players.get(player.index()).copied().unwrap_or_default()
    }

    pub fn object(&self, object: ObjectId) -> ObjectAudit {
        let added_since = ObjectAudit { is_shown: true, ..ObjectAudit::default() };
        self.objects.get(object.index()).copied().unwrap_or(added_since)
    }

    pub fn zone(&self, zone: ZoneId) -> ZoneAudit {
        self.zones.get(zone.index()).copied().unwrap_or_default()
    }

    pub fn counters_at(&self, on: Entity) -> Option<Place> {
        match on {
            Entity::Player(player) => self.player(player).counters_at,
            Entity::Object(object) => self.object(object).counters_at,
        }
    }

    pub(super) fn player_mut(&mut self, player: PlayerId) -> &mut PlayerAudit {
        &mut self.players[player.index()]
    }

    pub(super) fn object_mut(&mut self, object: ObjectId) -> &mut ObjectAudit {
        &mut self.objects[object.index()]
    }

    pub(super) fn zone_mut(&mut self, zone: ZoneId) -> &mut ZoneAudit {
        &mut self.zones[zone.index()]
    }

    pub(super) fn set_counters_at(&mut self, on: Entity, place: Place) {
        match on {
            Entity::Player(player) => self.player_mut(player).counters_at = Some(place),
            Entity::Object(object) => self.object_mut(object).counters_at = Some(place),
        }
    }
}
