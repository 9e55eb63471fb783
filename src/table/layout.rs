//! The seats and zones of one game, which never change.

use std::sync::Arc;

use super::{GameDefinition, PlayerId, Players, Role, Word, ZoneId, ZoneKind, ZoneOwner};

#[derive(Debug)]
pub struct Layout {
    definition: Arc<GameDefinition>,
    seats: Vec<Seat>,
    zones: Vec<ZoneInfo>,
    /// For each seat, and last for no seat, the first zone of each role.
    zones_by_role: Vec<[Option<ZoneId>; Role::COUNT]>,
}

#[derive(Debug, Clone)]
pub struct Seat {
    /// Such as `P1`.
    pub id: Word,
    pub team: Option<i64>,
}

#[derive(Debug, Clone)]
pub struct ZoneInfo {
    /// Such as `battlefield` or `P1:hand`.
    pub name: Word,
    /// An index into [`GameDefinition::zones`].
    pub kind: usize,
    /// None for a shared zone.
    pub player: Option<PlayerId>,
    pub role: Option<Role>,
}

impl Layout {
    /// Seats past [`Players::MOST`] are dropped.
    pub fn new(definition: Arc<GameDefinition>, mut seats: Vec<Seat>) -> Self {
        seats.truncate(Players::MOST);
        let mut zones = Vec::new();
        for (kind, zone) in definition.zones.iter().enumerate() {
            if zone.owner == ZoneOwner::Shared {
                zones.push(ZoneInfo { name: zone.id.as_str().into(), kind, player: None, role: zone.role });
                continue;
            }
            for (index, seat) in seats.iter().enumerate() {
                let name = format!("{}:{}", seat.id, zone.id).into();
                zones.push(ZoneInfo { name, kind, player: Some(PlayerId::new(index)), role: zone.role });
            }
        }
        let mut zones_by_role = Vec::new();
        for index in 0..seats.len() {
            zones_by_role.push(first_of_each_role(&zones, Some(PlayerId::new(index))));
        }
        zones_by_role.push(first_of_each_role(&zones, None));
        Self { definition, seats, zones, zones_by_role }
    }

    pub fn definition(&self) -> &GameDefinition {
        &self.definition
    }

    pub fn player_ids(&self) -> impl Iterator<Item = PlayerId> + use<> {
        (0..self.seats.len()).map(PlayerId::new)
    }

    pub fn zone_ids(&self) -> impl Iterator<Item = ZoneId> + use<> {
        (0..self.zones.len()).map(ZoneId::new)
    }

    pub fn zones(&self) -> &[ZoneInfo] {
        &self.zones
    }

    pub fn zone(&self, zone: ZoneId) -> &ZoneInfo {
        &self.zones[zone.index()]
    }

    pub fn zone_kind(&self, zone: ZoneId) -> &ZoneKind {
        &self.definition.zones[self.zone(zone).kind]
    }

    /// A player's zone of this role, or the shared one.
    pub fn zone_with(&self, role: Role, player: Option<PlayerId>) -> Option<ZoneId> {
        let seat = player.map_or(self.seats.len(), PlayerId::index);
        self.zones_by_role[seat][role as usize]
    }

    pub fn has_role(&self, zone: Option<ZoneId>, role: Role) -> bool {
        zone.is_some_and(|zone| self.zone(zone).role == Some(role))
    }

    /// Whether what is there has a controller, who need not be its owner.
    pub fn is_controlled(&self, zone: Option<ZoneId>) -> bool {
        self.has_role(zone, Role::Field) || self.has_role(zone, Role::Stack)
    }

    /// The field, or phased out of it.
    pub fn is_in_play(&self, zone: Option<ZoneId>) -> bool {
        self.has_role(zone, Role::Field) || self.has_role(zone, Role::PhasedOut)
    }

    pub fn is_phasing(&self, from: Option<ZoneId>, to: Option<ZoneId>) -> bool {
        let phases = self.has_role(from, Role::PhasedOut) != self.has_role(to, Role::PhasedOut);
        phases && self.is_in_play(from) && self.is_in_play(to)
    }

    /// Whether two players win or lose together.
    pub fn same_side(&self, one: PlayerId, other: PlayerId) -> bool {
        let team = self.seats[one.index()].team;
        one == other || (team.is_some() && team == self.seats[other.index()].team)
    }
}

fn first_of_each_role(zones: &[ZoneInfo], seat: Option<PlayerId>) -> [Option<ZoneId>; Role::COUNT] {
    let mut by_role = [None; Role::COUNT];
    for (index, zone) in zones.iter().enumerate() {
        if let Some(role) = zone.role
            && (zone.player.is_none() || zone.player == seat)
        {
            by_role[role as usize].get_or_insert(ZoneId::new(index));
        }
    }
    by_role
}
