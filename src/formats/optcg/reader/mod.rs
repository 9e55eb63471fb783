//! Turns a match log into events.
//!
//! One event of a log does several things: playing a card also rests DON!! cards, and an attack rests the attacker.
//! The reader adds each as an *implied* event, which the fold applies and rules never see.

mod battle;
mod cards;
mod clock;
mod don;
mod events;
mod purse;
mod setup;

use rustc_hash::{FxHashMap, FxHashSet};

use self::cards::LastMove;
use self::clock::Clock;
use self::purse::Purse;
use super::facts::{UnknownPlayer, UnknownZone};
use crate::formats::Context;
use crate::replay::{Event, PlayerInfo, ReplayBuilder, Statement};
use crate::source::{Json, Place, Span};
use crate::table::{ObjectId, PlayerId, ZoneId};

struct Reader<'a> {
    log: &'a [Json<'a>],
    builder: ReplayBuilder,
    clock: Clock,
    /// One for each seat.
    purses: Vec<Purse<'a>>,
    owners: FxHashMap<ObjectId, PlayerId>,
    last_moves: FxHashMap<ObjectId, LastMove<'a>>,
    /// The cards that the next refresh of their owner's makes active.
    rested: Vec<ObjectId>,
    /// The zones that setting up has filled.
    dealt: FxHashSet<ZoneId>,
    /// Those whose life pile a `life_placed` event fills.
    places_life: FxHashSet<&'a str>,
}

pub(super) fn read<'a>(log: &'a [Json<'a>], context: &Context) -> ReplayBuilder {
    let players = seats(log);
    let mut reader = Reader {
        log,
        purses: players.iter().map(|_| Purse::default()).collect(),
        builder: ReplayBuilder::new(context.game.clone(), players, context.limits.findings),
        clock: Clock::default(),
        owners: FxHashMap::default(),
        last_moves: FxHashMap::default(),
        rested: Vec::new(),
        dealt: FxHashSet::default(),
        places_life: of_kind(log, "life_placed").filter_map(|event| event.text("player_id")).collect(),
    };
    reader.lay_out_table();
    for at in 0..log.len() {
        reader.read_event(at);
    }
    reader.forget_undealt();
    reader.builder
}

impl<'a> Reader<'a> {
    /// The player whose id is at `key`.
    fn player_in(&mut self, event: Json, key: &str) -> Option<PlayerId> {
        let value = event.get(key)?;
        self.player(value.as_str()?, value.place(), None)
    }

    /// Notes an id that is no player's.
    fn player(&mut self, id: &str, place: Place, span: Option<Span>) -> Option<PlayerId> {
        let player = self.builder.replay.player_named(id);
        if player.is_none() {
            let options = self.builder.replay.players.iter().map(|player| player.id.to_string()).collect();
            self.builder.note(UnknownPlayer { name: id.to_owned(), options, span }.at(place));
        }
        player
    }

    fn opponent(&self, player: PlayerId) -> Option<PlayerId> {
        self.builder.replay.player_ids().find(|&other| other != player)
    }

    /// The player whose turn it is not.
    fn defender(&self) -> Option<PlayerId> {
        self.opponent(self.clock.player?)
    }

    fn zone(&self, player: PlayerId, name: &str) -> Option<ZoneId> {
        self.builder.zone(&format!("{}:{name}", self.builder.replay.player(player).id))
    }

    /// The name at `key`, if the game has such a zone.
    fn zone_name(&mut self, event: Json<'a>, key: &str) -> Option<&'a str> {
        let value = event.get(key)?;
        let name = value.as_str()?;
        let zones = &self.builder.replay.definition().zones;
        if zones.iter().any(|zone| zone.id == name) {
            return Some(name);
        }
        let options = zones.iter().map(|zone| zone.id.clone()).collect();
        self.builder.note(UnknownZone { name: name.to_owned(), options }.at(value.place()));
        None
    }

    /// Whether the event before the one at `at` is of this kind.
    fn follows(&self, at: usize, kind: &str) -> bool {
        at > 0 && self.log[at - 1].text("kind") == Some(kind)
    }
}

fn of_kind<'a>(log: &'a [Json<'a>], kind: &'a str) -> impl Iterator<Item = Json<'a>> {
    log.iter().copied().filter(move |event| event.text("kind") == Some(kind))
}

/// Adds something that an event does besides its own action, and gives it to be filled in.
fn imply(event: &mut Event, statement: Statement) -> &mut Event {
    let at = event.implies.len();
    event.implies.push(Event { statement, ..Event::new(event.place, event.number, event.kind.clone()) });
    &mut event.implies[at]
}

/// A player's life is the size of their life pile.
fn change_life(event: &mut Event, player: PlayerId, delta: Option<i64>, total: Option<i64>) {
    imply(event, Statement::Life { delta, total }).player = Some(player);
}

/// The two that `match_created` names, or else the first two to act.
fn seats(log: &[Json]) -> Vec<PlayerInfo> {
    let named = match of_kind(log, "match_created").next() {
        Some(created) => [created.text("player_a_id"), created.text("player_b_id")],
        None => [None, None],
    };
    let acting = log.iter().filter_map(|event| event.text("player_id"));
    let mut seats: Vec<PlayerInfo> = Vec::new();
    for id in named.into_iter().flatten().chain(acting) {
        if seats.iter().all(|seat| *seat.id != *id) {
            seats.push(PlayerInfo { id: id.into(), ..PlayerInfo::default() });
        }
        if seats.len() == 2 {
            break;
        }
    }
    seats
}
