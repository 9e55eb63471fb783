//! The game at one moment. Each `_at` field says where the file last set the value beside it.

use super::{
    CardId, Counters, Entity, ObjectId, PhaseId, PlayerId, Players, Replay, Role, StackEntry, Topics, Word, ZoneId,
};
use crate::source::Place;

#[derive(Debug, Clone)]
pub struct State {
    pub turn: u32,
    pub phase: Option<PhaseId>,
    pub step: Option<Word>,
    pub active: Option<PlayerId>,
    /// The log does not say whose turn it is, so `active` is just the next seat.
    pub active_assumed: bool,
    /// Whose turn the last one was.
    pub previous_active: Option<PlayerId>,
    pub turn_at: Option<Place>,
    /// How many events have been applied.
    pub applied: usize,
    pub players: Vec<Player>,
    pub objects: Vec<Object>,
    pub zones: Vec<Zone>,
    /// Bottom first.
    pub stack: Vec<StackItem>,
    /// The attackers and blockers of this combat.
    pub combatants: Vec<ObjectId>,
    /// What a fault since the last snapshot may have left wrong.
    pub doubtful: Topics,
}

#[derive(Debug, Clone, Default)]
pub struct Player {
    pub life: Option<i64>,
    pub life_at: Option<Place>,
    pub counters: Counters,
    pub counters_at: Option<Place>,
    pub max_hand_size: Option<i64>,
    pub mana_pool: i64,
    pub land_played_at: Option<Place>,
    pub lost_at: Option<Place>,
    /// How many of their own turns have begun.
    pub turns: i64,
    pub this_turn: Totals,
    pub this_game: Totals,
}

/// Running counts of what a player did.
#[derive(Debug, Clone, Copy, Default)]
pub struct Totals {
    pub drawn: i64,
    pub discarded: i64,
    pub lands: i64,
    pub cast: i64,
    pub activated: i64,
    pub attackers: i64,
    pub damage_dealt: i64,
    pub damage_taken: i64,
}

#[derive(Debug, Clone, Default)]
pub struct Object {
    /// The log has shown it by now.
    pub known: bool,
    pub card: Option<CardId>,
    pub card_at: Option<Place>,
    /// The card that it is again once it leaves the field, where it has transformed or become a copy.
    pub printed_card: Option<CardId>,
    pub owner: Option<PlayerId>,
    pub controller: Option<PlayerId>,
    /// None: out of the game, or nowhere that the log has shown.
    pub zone: Option<ZoneId>,
    pub zone_at: Option<Place>,
    /// The turn in which it came to its zone.
    pub since_turn: u32,
    /// It has left the game, as a token does when it leaves the field.
    pub gone: bool,
    pub token: bool,
    /// It was played as a land, so it is one even if nothing else is known of it.
    pub played_as_land: bool,
    pub tapped: bool,
    pub tapped_at: Option<Place>,
    /// `tapped` is a guess: the log leaves untapping out, or has not said how the object arrived.
    pub tapped_assumed: bool,
    pub face_down: bool,
    /// Its controller has not had it since their latest turn began.
    pub fresh: bool,
    pub counters: Counters,
    pub counters_at: Option<Place>,
    pub damage: i64,
    pub attached_to: Option<ObjectId>,
    pub size: Option<Box<Size>>,
    pub seen_by: Players,
    pub attacking: bool,
    pub attack_target: Option<Entity>,
    pub blocking: Vec<ObjectId>,
    pub blocks: bool,
    /// How often it was cast from the command zone.
    pub command_casts: u32,
}

/// The power and toughness that a snapshot stated, and the counters that they took in.
#[derive(Debug, Clone, PartialEq)]
pub struct Size {
    pub power: Option<i64>,
    pub toughness: Option<i64>,
    pub counters: Counters,
}

#[derive(Debug, Clone, Default)]
pub struct Zone {
    /// In order of arrival.
    pub members: Vec<ObjectId>,
    /// Cards besides the members. Below zero when some members have left unseen.
    pub unseen: i64,
    /// The file has not said what is in it.
    pub open: bool,
    /// A card has left it unseen, so a member may be elsewhere.
    pub blurred: bool,
    pub changed_at: Option<Place>,
}

#[derive(Debug, Clone)]
pub struct StackItem {
    pub entry: StackEntry,
    /// The position of the event that put it there.
    pub event: usize,
}

impl Zone {
    pub fn count(&self) -> Option<i64> {
        (!self.open).then(|| self.at_least())
    }

    /// The count, or for an open zone the cards known to be there.
    pub fn at_least(&self) -> i64 {
        self.unseen.saturating_add(self.members.len() as i64)
    }

    /// Whether a card not seen before could be in it.
    pub fn has_room(&self) -> bool {
        self.open || self.unseen > 0
    }
}

impl State {
    /// Before the initial snapshot: nothing is known.
    pub fn blank(replay: &Replay) -> Self {
        Self {
            turn: 0,
            phase: None,
            step: None,
            active: None,
            active_assumed: false,
            previous_active: None,
            turn_at: None,
            applied: 0,
            players: vec![Player::default(); replay.players.len()],
            objects: replay.objects.iter().map(|info| Object { token: info.token, ..Object::default() }).collect(),
            zones: vec![Zone { open: true, ..Zone::default() }; replay.zones.len()],
            stack: Vec::new(),
            combatants: Vec::new(),
            doubtful: Topics::NONE,
        }
    }

    pub fn player(&self, player: PlayerId) -> &Player {
        &self.players[player.index()]
    }

    pub fn object(&self, object: ObjectId) -> &Object {
        &self.objects[object.index()]
    }

    pub fn zone(&self, zone: ZoneId) -> &Zone {
        &self.zones[zone.index()]
    }

    pub fn counters(&self, on: Entity) -> &Counters {
        match on {
            Entity::Player(player) => &self.player(player).counters,
            Entity::Object(object) => &self.object(object).counters,
        }
    }

    /// The known objects in all zones of a role. With a player: only in their own zones, or theirs in shared ones.
    pub fn objects_in<'a>(
        &'a self,
        replay: &'a Replay,
        role: Role,
        player: Option<PlayerId>,
    ) -> impl Iterator<Item = ObjectId> + 'a {
        let zones = replay.zones.iter().zip(&self.zones).filter(move |(info, _)| info.role == Some(role));
        zones.filter(move |(info, _)| player.is_none() || info.player.is_none() || info.player == player).flat_map(
            move |(info, zone)| {
                let all = player.is_none() || info.player.is_some();
                zone.members.iter().copied().filter(move |&object| all || self.object(object).controller == player)
            },
        )
    }
}
