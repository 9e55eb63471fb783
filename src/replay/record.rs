//! A whole game as a reader found it, ready to fold.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{CardText, Event, Fact, Mention, Snapshot, Statement};
use crate::source::Place;
use crate::table::{
    CardId, Entity, GameDefinition, Layout, ObjectId, PlayerId, Role, Word, ZoneId, ZoneInfo, ZoneKind,
};

#[derive(Debug)]
pub struct Replay {
    pub layout: Arc<Layout>,
    pub info: Info,
    pub players: Vec<PlayerInfo>,
    pub objects: Vec<ObjectInfo>,
    pub cards: Vec<CardText>,
    /// How many of `cards`, from the first, the file defines.
    pub defined_cards: usize,
    pub initial: Snapshot,
    pub events: Vec<Event>,
    pub mentions: Vec<Mention>,
    pub units: Vec<Unit>,
    pub markers: Vec<Marker>,
    /// What the reader noticed.
    pub facts: Vec<Fact>,
    pub(super) silent_exits: Vec<super::silent_exits::SilentExit>,
    pub(super) objects_by_id: FxHashMap<Word, ObjectId>,
}

/// What the file says of the game as a whole. A row of `eval` must not depend on the outcome here.
#[derive(Debug, Clone, Default)]
pub struct Info {
    pub id: Option<String>,
    pub game_type: Option<String>,
    pub winner: Option<PlayerId>,
    pub drawn: bool,
    pub conceded: bool,
    /// It was converted from a log whose producer leaves out things that matter.
    pub is_incomplete: bool,
    pub starting_player: Option<PlayerId>,
    /// A person noted the plays, so taps and draws are a reader's guesses, and abilities and damage may be left out.
    pub is_handwritten: bool,
    /// The file names cards only, so the ids of objects mean nothing to its writer.
    pub lacks_ids: bool,
    /// The producer's dialect, if one was recognised.
    pub dialect: Option<String>,
    pub quirks: Vec<super::Quirk>,
}

#[derive(Debug, Clone, Default)]
pub struct PlayerInfo {
    /// As the file writes it, such as `P1`.
    pub id: Word,
    pub name: Option<String>,
    pub team: Option<i64>,
    pub deck_name: Option<String>,
    pub deck_hash: Option<String>,
    pub deck: Option<Deck>,
}

/// A player's cards, each with its number of copies.
#[derive(Debug, Clone, Default)]
pub struct Deck {
    pub main: Vec<(CardId, u32)>,
    pub commanders: Vec<(CardId, u32)>,
    /// The owner's own tags for their cards, each card's primary one first.
    pub tags: FxHashMap<CardId, Vec<String>>,
    pub combos: Vec<Combo>,
}

impl Deck {
    pub fn tags_of(&self, card: CardId) -> &[String] {
        self.tags.get(&card).map_or(&[], Vec::as_slice)
    }
}

/// Cards that a deck's owner says work together.
#[derive(Debug, Clone)]
pub struct Combo {
    pub id: String,
    pub name: String,
    /// Never empty. A piece need not be in the deck.
    pub pieces: Vec<CardId>,
    /// What it achieves, in the owner's words.
    pub result: String,
    /// Such as `infinite` or `win-condition`.
    pub tags: Vec<String>,
}

#[derive(Debug, Clone)]
pub struct ObjectInfo {
    /// As the file writes it, such as `c42`.
    pub id: Word,
    /// Its id marks it as a token.
    pub token: bool,
}

/// A stretch of events between two snapshots.
#[derive(Debug, Clone)]
pub struct Unit {
    pub place: Place,
    /// Positions in [`Replay::events`], the end exclusive. None when the file's range is not valid.
    pub events: Option<std::ops::Range<usize>>,
    pub before: Option<Snapshot>,
    pub after: Option<Snapshot>,
}

/// A note that someone attached to an event.
#[derive(Debug, Clone)]
pub struct Marker {
    pub place: Place,
    pub event: usize,
}

impl Replay {
    pub fn definition(&self) -> &GameDefinition {
        self.layout.definition()
    }

    pub fn player_ids(&self) -> impl Iterator<Item = PlayerId> + use<> {
        (0..self.players.len()).map(PlayerId::new)
    }

    pub fn object_ids(&self) -> impl Iterator<Item = ObjectId> + use<> {
        (0..self.objects.len()).map(ObjectId::new)
    }

    pub fn card_ids(&self) -> impl Iterator<Item = CardId> + use<> {
        (0..self.cards.len()).map(CardId::new)
    }

    pub fn zone_ids(&self) -> impl Iterator<Item = ZoneId> + use<> {
        self.layout.zone_ids()
    }

    pub fn player(&self, player: PlayerId) -> &PlayerInfo {
        &self.players[player.index()]
    }

    pub fn object(&self, object: ObjectId) -> &ObjectInfo {
        &self.objects[object.index()]
    }

    pub fn card(&self, card: CardId) -> &CardText {
        &self.cards[card.index()]
    }

    pub fn zone(&self, zone: ZoneId) -> &ZoneInfo {
        self.layout.zone(zone)
    }

    pub fn zone_kind(&self, zone: ZoneId) -> &ZoneKind {
        self.layout.zone_kind(zone)
    }

    /// The id that the file gives a player or an object.
    pub fn entity_id(&self, entity: Entity) -> &Word {
        match entity {
            Entity::Player(player) => &self.player(player).id,
            Entity::Object(object) => &self.object(object).id,
        }
    }

    pub fn player_named(&self, id: &str) -> Option<PlayerId> {
        self.players.iter().position(|player| *player.id == *id).map(PlayerId::new)
    }

    pub fn object_named(&self, id: &str) -> Option<ObjectId> {
        self.objects_by_id.get(id).copied()
    }

    pub fn zone_named(&self, name: &str) -> Option<ZoneId> {
        self.layout.zones().iter().position(|zone| *zone.name == *name).map(ZoneId::new)
    }

    /// A player's zone of this role, or the shared one.
    pub fn zone_with(&self, role: Role, player: Option<PlayerId>) -> Option<ZoneId> {
        self.layout.zone_with(role, player)
    }

    pub fn has_role(&self, zone: Option<ZoneId>, role: Role) -> bool {
        self.layout.has_role(zone, role)
    }

    /// Whether two players win or lose together.
    pub fn same_side(&self, one: PlayerId, other: PlayerId) -> bool {
        self.layout.same_side(one, other)
    }

    /// Whether the file defines cards, but not this one.
    pub fn is_undefined(&self, card: CardId) -> bool {
        (1..=card.index()).contains(&self.defined_cards)
    }

    /// Where in [`events`](Self::events) the one with this number is.
    pub fn position_of(&self, number: i64) -> Option<usize> {
        if let Ok(at) = usize::try_from(number)
            && self.events.get(at).is_some_and(|event| event.number == number)
        {
            return Some(at);
        }
        self.events.binary_search_by_key(&number, |event| event.number).ok()
    }

    /// The life that a player has just after the event at `at`, going by what the file says next.
    pub fn next_stated_life(&self, player: PlayerId, at: usize) -> Option<i64> {
        for event in self.events.iter().skip(at + 1).filter(|event| event.player == Some(player)) {
            if let Statement::Life { delta, total } = event.statement {
                return total?.checked_sub(delta?);
            }
        }
        for unit in &self.units {
            if let (Some(events), Some(after)) = (&unit.events, &unit.after)
                && events.end > at
                && let Some(stated) = after.players.iter().find(|stated| stated.player == player)
            {
                return Some(stated.life?.value);
            }
        }
        None
    }

    /// The events that follow from the one at `at`: its costs, or its effects and what dies of them.
    pub fn consequences(&self, at: usize) -> &[Event] {
        // Only a log that was made to be slow has a longer run.
        const MOST: usize = 1000;
        let later = self.events.get(at + 1..).unwrap_or_default();
        &later[..later.iter().take(MOST).take_while(|event| !event.ends_resolution()).count()]
    }

    /// Whether its producer leaves out things that matter, so that no play can be called illegal or poor.
    pub fn is_incomplete(&self) -> bool {
        self.info.is_incomplete || self.info.quirks.iter().any(|quirk| quirk.lossy)
    }

    pub fn mentions_of(&self, event: &Event) -> &[Mention] {
        self.mentions.get(event.mentions.clone()).unwrap_or_default()
    }
}
