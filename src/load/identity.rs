//! Tells whether two files hold the same game.
//!
//! An id is not enough, since producers reuse them, and the bytes are too much, since one game may be a log, its
//! conversion, or an annotated copy. What stays the same through all of those is who played what, and when.

use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

use super::GameFile;
use crate::replay::{Event, Replay, Statement};
use crate::table::{ObjectId, Role};

/// Another game of the same decks repeats far fewer of a game's plays than this, and a corrected copy more.
const SHARE_KEPT_BY_AN_EDIT: f64 = 0.8;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Identity {
    id: Option<u64>,
    seed: Option<i64>,
    /// None while the game is unfinished.
    result: Option<u16>,
    plays: Vec<Play>,
    /// Stands in for the plays in a file that has none.
    position: u64,
}

/// Three short hashes. A review page stores them as a list.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[serde(from = "StoredPlay", into = "StoredPlay")]
struct Play {
    /// The turn, the player and what they did.
    deed: u16,
    object_id: u16,
    card_name: Option<u16>,
}

type StoredPlay = (u16, u16, Option<u16>);

impl From<StoredPlay> for Play {
    fn from((deed, object_id, card_name): StoredPlay) -> Self {
        Self { deed, object_id, card_name }
    }
}

impl From<Play> for StoredPlay {
    fn from(play: Play) -> Self {
        (play.deed, play.object_id, play.card_name)
    }
}

impl Play {
    fn is_same(self, other: Self) -> bool {
        let is_same_card = match (self.card_name, other.card_name) {
            (Some(name), Some(other_name)) => name == other_name,
            _ => self.object_id == other.object_id,
        };
        self.deed == other.deed && is_same_card
    }
}

fn hash(value: impl Hash) -> u64 {
    FxBuildHasher.hash_one(value)
}

fn short_hash(value: impl Hash) -> u16 {
    let hash = hash(value);
    (hash ^ hash >> 16 ^ hash >> 32 ^ hash >> 48) as u16
}

impl Identity {
    pub fn of(file: &GameFile) -> Self {
        let replay = &file.replay;
        let info = &replay.info;
        let is_finished = info.winner.is_some() || info.drawn;
        let plays = plays(replay);
        Self {
            id: info.id.as_ref().map(hash),
            seed: file.document.root().int("seed"),
            result: if is_finished { Some(short_hash(info.winner)) } else { None },
            position: if plays.is_empty() { position(replay) } else { 0 },
            plays,
        }
    }

    pub fn id(&self) -> Option<u64> {
        self.id
    }

    /// A longer record of it may turn up, as when a log is saved in mid-game and again afterwards.
    pub fn may_go_on(&self) -> bool {
        self.result.is_none() && self.id.is_some()
    }

    /// Equal for two whole records of one game.
    pub fn key(&self) -> u64 {
        let deeds: Vec<u16> = self.plays.iter().map(|play| play.deed).collect();
        hash((self.id, self.result, self.position, deeds))
    }

    /// Whether `other` is the same game, and has all that this has of it.
    pub fn is_within(&self, other: &Self) -> bool {
        let begins_alike = self.plays.iter().zip(&other.plays).all(|(own, other)| own.is_same(*other));
        if !self.has_labels_of(other) || !begins_alike {
            return false;
        }
        if self.plays.is_empty() && other.plays.is_empty() && self.position != other.position {
            return false;
        }
        if self.may_go_on() {
            return self.plays.len() <= other.plays.len();
        }
        self.plays.len() == other.plays.len() && self.result == other.result
    }

    /// Whether `newer` is the same game, perhaps with corrections.
    pub fn is_updated_by(&self, newer: &Self) -> bool {
        if self.is_within(newer) {
            return true;
        }
        if !self.has_labels_of(newer) || self.plays.is_empty() || (self.result.is_some() && newer.result.is_none()) {
            return false;
        }
        let mut unmatched = newer.plays.clone();
        let mut kept = 0;
        for play in &self.plays {
            if let Some(at) = unmatched.iter().position(|other| play.is_same(*other)) {
                unmatched.remove(at);
                kept += 1;
            }
        }
        f64::from(kept) >= SHARE_KEPT_BY_AN_EDIT * self.plays.len() as f64
    }

    fn has_labels_of(&self, other: &Self) -> bool {
        let seeds_agree = self.seed == other.seed || self.seed.is_none() || other.seed.is_none();
        self.id == other.id && seeds_agree
    }
}

fn plays(replay: &Replay) -> Vec<Play> {
    let mut plays = Vec::new();
    let mut turn = 0;
    for event in &replay.events {
        if let Some(opened) = event.opens {
            turn = opened.number;
        }
        let kind_and_count = match &event.statement {
            Statement::PlayLand => (0, 0),
            Statement::Cast { .. } => (1, 0),
            Statement::Attack(attackers) => (2, attackers.len() as i64),
            Statement::Block(blockers) => (3, blockers.len() as i64),
            _ => continue,
        };
        let object = event.object.map(|object| &replay.object(object).id);
        plays.push(Play {
            deed: short_hash((turn, event.player, kind_and_count)),
            object_id: short_hash(object),
            card_name: played_name(replay, event).map(short_hash),
        });
    }
    plays
}

fn played_name<'a>(replay: &'a Replay, event: &Event) -> Option<&'a str> {
    let object: ObjectId = event.object?;
    let mention = replay.mentions_of(event).iter().find(|mention| mention.object == object)?;
    let (card, _) = mention.name?;
    let name = replay.card(card).name.as_str();
    // Such a name changes once the card database knows the card.
    if name.starts_with("Arena card ") { None } else { Some(name) }
}

fn position(replay: &Replay) -> u64 {
    let mut cards = Vec::new();
    for object in &replay.initial.objects {
        let zone = object.zone.map(|zone| zone.value);
        if let Some(card) = object.card
            && !replay.has_role(zone, Role::Deck)
        {
            cards.push((&replay.card(card.value).name, zone));
        }
    }
    cards.sort_unstable();
    let lives: Vec<_> = replay.initial.players.iter().map(|player| player.life.map(|life| life.value)).collect();
    let events: Vec<_> = replay.events.iter().map(|event| (&event.kind, event.object)).collect();
    hash((cards, lives, events))
}
