//! Turns a log's names into the core's ids, and notes each name that stands for nothing.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cards::LastMove;
use super::clock::Clock;
use super::don::Purse;
use crate::formats::Context;
use crate::replay::{Event, Fact, PlayerInfo, ReplayBuilder, Statement};
use crate::source::Json;
use crate::table::{ObjectId, PlayerId, ZoneId};

pub(super) struct Reader<'a> {
    pub log: &'a [Json<'a>],
    pub builder: ReplayBuilder,
    pub clock: Clock,
    /// One for each seat.
    pub purses: Vec<Purse<'a>>,
    pub owners: FxHashMap<ObjectId, PlayerId>,
    pub last_moves: FxHashMap<ObjectId, LastMove<'a>>,
    pub rested: Vec<ObjectId>,
    /// The zones that setting up has filled.
    pub dealt: FxHashSet<ZoneId>,
    /// Those whose life pile a `life_placed` event fills.
    pub places_life: FxHashSet<&'a str>,
}

impl<'a> Reader<'a> {
    pub fn new(log: &'a [Json<'a>], context: &Context) -> Self {
        let players = seats(log);
        Self {
            log,
            purses: players.iter().map(|_| Purse::default()).collect(),
            builder: ReplayBuilder::new(context.game.clone(), players, context.limits.findings),
            clock: Clock::default(),
            owners: FxHashMap::default(),
            last_moves: FxHashMap::default(),
            rested: Vec::new(),
            dealt: FxHashSet::default(),
            places_life: of_kind(log, "life_placed").filter_map(|event| event.text("player_id")).collect(),
        }
    }

    pub fn player_in(&mut self, event: Json, key: &str) -> Option<PlayerId> {
        let value = event.get(key)?;
        self.player(value.as_str()?, Fact::new("unknown_player", value.place()))
    }

    /// `unknown` is noted if there is no such player.
    pub fn player(&mut self, id: &str, unknown: Fact) -> Option<PlayerId> {
        let replay = &self.builder.replay;
        let player = replay.player_named(id);
        if player.is_none() {
            let fact = unknown.named(id).options(replay.players.iter().map(|player| &*player.id));
            self.builder.note(fact);
        }
        player
    }

    pub fn opponent(&self, player: PlayerId) -> Option<PlayerId> {
        self.builder.replay.player_ids().find(|&other| other != player)
    }

    pub fn zone(&self, player: PlayerId, name: &str) -> Option<ZoneId> {
        self.builder.zone(&format!("{}:{name}", self.builder.replay.player(player).id))
    }

    /// The name at `key`, if the game has such a zone.
    pub fn zone_name(&mut self, event: Json<'a>, key: &str) -> Option<&'a str> {
        let (value, name) = event.get(key).zip(event.text(key))?;
        let known = || self.builder.replay.definition().zones.iter().map(|zone| zone.id.as_str());
        if known().any(|id| id == name) {
            return Some(name);
        }
        let fact = Fact::new("unknown_zone", value.place()).named(name).options(known());
        self.builder.note(fact);
        None
    }
}

pub(super) fn of_kind<'a>(log: &'a [Json<'a>], kind: &'a str) -> impl Iterator<Item = Json<'a>> {
    log.iter().copied().filter(move |event| event.text("kind") == Some(kind))
}

/// Adds something that an event does besides its own action, and gives it to be filled in.
pub(super) fn imply(event: &mut Event, statement: Statement) -> &mut Event {
    let at = event.implies.len();
    event.implies.push(Event { statement, ..Event::new(event.place, event.number, event.kind.clone()) });
    &mut event.implies[at]
}

/// The two that `match_created` names, or else the first two to act.
fn seats(log: &[Json]) -> Vec<PlayerInfo> {
    let created = of_kind(log, "match_created").take(1);
    let named = created.flat_map(|event| [event.text("player_a_id"), event.text("player_b_id")]);
    let mut ids = named.chain(log.iter().map(|event| event.text("player_id"))).flatten();
    let first = ids.next();
    let seat = |id: &str| PlayerInfo { id: id.into(), ..PlayerInfo::default() };
    first.into_iter().chain(ids.find(|&id| Some(id) != first)).map(seat).collect()
}
