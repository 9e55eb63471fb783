//! A state seen with card facts, and through one player's eyes if asked. Rules, formulas and statistics all look here.

mod coverage;
mod current;
pub mod listing;
mod mana;
mod piles;

use std::cell::OnceCell;
use std::rc::Rc;

pub use coverage::{Coverage, CoverageMeter};
pub use mana::Mana;
pub use piles::Pile;

use crate::cards::{Card, TagId};
use crate::load::{Game, GameFile};
use crate::play::{Characteristics, Scene, Traits, size_from};
use crate::replay::{Replay, State};
use crate::table::{CardId, Object, ObjectId, PlayerId, Role, Table};

pub struct Board {
    pub game: Rc<Game>,
    /// None for a position that no file led to.
    pub file: Option<Rc<GameFile>>,
    pub state: Rc<State>,
    /// Cards that this player has not seen have no name.
    pub view: Option<PlayerId>,
    now: OnceCell<Characteristics>,
    /// The permanents whose types or abilities are not their card's, each with a card that says what it is.
    changed: OnceCell<Vec<(ObjectId, Rc<Card>)>>,
}

/// An object in the game, or a card of a decklist.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Piece {
    pub object: Option<ObjectId>,
    /// None when the log, or the viewer, does not know it.
    pub card: Option<CardId>,
}

/// A tag, with the two that the log itself can vouch for told apart.
#[derive(Debug, Clone, Copy)]
pub enum Trait {
    Land(TagId),
    Creature(TagId),
    Other(TagId),
}

impl Trait {
    pub fn tag(self) -> TagId {
        let (Self::Land(tag) | Self::Creature(tag) | Self::Other(tag)) = self;
        tag
    }
}

impl Board {
    /// Drop it before the fold goes on, or the fold has to copy its state.
    pub fn new(file: &Rc<GameFile>, state: &Rc<State>, view: Option<PlayerId>) -> Rc<Self> {
        Self::of(file.game.clone(), Some(file.clone()), state.clone(), view)
    }

    /// A position with no file behind it, such as one that was set up or played on to.
    pub fn of_table(game: &Rc<Game>, table: Table, view: Option<PlayerId>) -> Rc<Self> {
        Self::of(game.clone(), None, Rc::new(table.into()), view)
    }

    /// Another moment of the same game, through the same eyes.
    pub fn at(&self, state: &Rc<State>) -> Rc<Self> {
        Self::of(self.game.clone(), self.file.clone(), state.clone(), self.view)
    }

    fn of(game: Rc<Game>, file: Option<Rc<GameFile>>, state: Rc<State>, view: Option<PlayerId>) -> Rc<Self> {
        Rc::new(Self { game, file, state, view, now: OnceCell::new(), changed: OnceCell::new() })
    }

    /// What the cards make of the position.
    pub fn scene(&self) -> Scene<'_> {
        let now = self.now.get_or_init(|| Characteristics::new(self.table(), &*self.game));
        Scene { table: self.table(), cards: &*self.game, now }
    }

    /// What a permanent is now. None off the battlefield.
    pub fn traits(&self, piece: Piece) -> Option<&Traits> {
        self.on_field(piece)?;
        self.scene().now.of(piece.object?)
    }

    pub fn table(&self) -> &Table {
        &self.state.table
    }

    pub fn replay(&self) -> &Replay {
        &self.game.replay
    }

    pub fn trait_named(&self, name: &str) -> Option<Trait> {
        let tag = self.game.library.tags().id(name)?;
        Some(match name {
            "land" => Trait::Land(tag),
            "creature" => Trait::Creature(tag),
            _ => Trait::Other(tag),
        })
    }

    pub fn piece(&self, id: ObjectId) -> Piece {
        let object = self.table().object(id);
        let is_seen = self.view.is_none_or(|viewer| object.seen_by().has(viewer) || object.owner() == Some(viewer));
        Piece { object: Some(id), card: object.card().filter(|_| is_seen) }
    }

    pub fn object(&self, piece: Piece) -> Option<&Object> {
        piece.object.map(|object| self.table().object(object))
    }

    fn on_field(&self, piece: Piece) -> Option<&Object> {
        self.object(piece).filter(|object| self.replay().has_role(object.zone(), Role::Field))
    }

    /// What the card is now: a permanent has its current face, types and keywords.
    pub fn facts(&self, piece: Piece) -> Option<&Rc<Card>> {
        if let Some(object) = self.on_field(piece) {
            let changed = self.changed.get_or_init(|| current::changed_cards(self));
            if let Some((_, card)) = changed.iter().find(|(id, _)| Some(*id) == piece.object) {
                return Some(card);
            }
            if object.is_face_down() {
                return Some(self.game.face_down_card());
            }
        }
        piece.card.map(|card| self.game.card(card))
    }

    /// Whether at least the card's types are known.
    pub fn is_known(&self, piece: Piece) -> bool {
        self.facts(piece).is_some_and(|card| card.has_types())
            || self.object(piece).is_some_and(|object| object.played_as_land())
    }

    pub fn has(&self, piece: Piece, wanted: Trait) -> bool {
        if self.facts(piece).is_some_and(|card| card.has(wanted.tag())) {
            return true;
        }
        match wanted {
            Trait::Land(_) => self.on_field(piece).is_none() && self.object(piece).is_some_and(Object::played_as_land),
            Trait::Creature(_) => {
                self.on_field(piece).is_some_and(|object| object.is_attacking() || object.is_blocking())
            }
            Trait::Other(_) => false,
        }
    }

    /// For the few tags that the host's own aggregates rest on.
    pub fn has_named(&self, piece: Piece, tag: &str) -> bool {
        self.trait_named(tag).is_some_and(|wanted| self.has(piece, wanted))
    }

    pub fn name(&self, piece: Piece) -> Option<&str> {
        piece.card.map(|card| self.game.card_name(card))
    }

    /// Such as `Forest (c12)`, or only `Forest` for a file that has no ids.
    pub fn title(&self, piece: Piece) -> String {
        match (self.name(piece), piece.object) {
            (Some(name), Some(object)) if !self.replay().info.lacks_ids => {
                format!("{name} ({})", self.replay().object(object).id)
            }
            _ => self.label(piece).to_owned(),
        }
    }

    /// Its name, or else its id.
    pub fn label(&self, piece: Piece) -> &str {
        self.name(piece).or_else(|| piece.object.map(|object| &*self.replay().object(object).id)).unwrap_or("?")
    }

    /// With every effect that is known. None where that cannot be worked out, as for `*` off the battlefield.
    pub fn power(&self, piece: Piece) -> Option<f64> {
        match self.traits(piece) {
            Some(traits) => traits.power.map(|power| power as f64),
            None => Some(self.facts(piece)?.power()? + self.counted_size(piece).0 as f64),
        }
    }

    pub fn toughness(&self, piece: Piece) -> Option<f64> {
        match self.traits(piece) {
            Some(traits) => traits.toughness.map(|toughness| toughness as f64),
            None => Some(self.facts(piece)?.toughness()? + self.counted_size(piece).1 as f64),
        }
    }

    fn counted_size(&self, piece: Piece) -> (i64, i64) {
        self.object(piece).map_or((0, 0), |object| size_from(object.counters()))
    }

    /// Its loyalty counters, or what is printed while the log has given it none.
    pub fn loyalty(&self, piece: Piece) -> Option<f64> {
        let counted = self.on_field(piece).map(|object| object.counters().get("loyalty"));
        counted.filter(|&count| count > 0).map(|count| count as f64).or_else(|| self.facts(piece)?.loyalty())
    }

    pub fn is_tapped(&self, piece: Piece) -> bool {
        self.object(piece).is_some_and(|object| object.is_tapped())
    }

    /// A creature without haste that its controller has not had since their latest turn began.
    pub fn is_summoning_sick(&self, piece: Piece) -> bool {
        self.on_field(piece).is_some_and(|object| object.is_newly_controlled())
            && self.has_named(piece, "creature")
            && !self.has_named(piece, "haste")
    }

    /// Whether the log has marked the player's loss, or their life is gone.
    pub fn is_out(&self, player: PlayerId) -> bool {
        let player = self.table().player(player);
        player.has_lost()
            || (self.replay().definition().constants.contains_key("loses_at_zero_life")
                && player.life().is_some_and(|life| life <= 0))
    }

    /// The players of other sides who are still in the game.
    pub fn opponents(&self, player: PlayerId) -> impl Iterator<Item = PlayerId> {
        self.replay().player_ids().filter(move |&other| !self.replay().same_side(player, other) && !self.is_out(other))
    }

    /// How many other turns begin before this player's next, going by the order of the seats.
    pub fn turns_to_wait(&self, player: PlayerId) -> usize {
        let living: Vec<_> =
            self.replay().player_ids().filter(|&other| other == player || !self.is_out(other)).collect();
        let first = match self.table().active().filter(|_| self.table().turn() > 0) {
            Some(active) => living.iter().position(|&other| other > active),
            None => living.iter().position(|&other| Some(other) == self.replay().info.starting_player),
        };
        living.iter().cycle().skip(first.unwrap_or(0)).position(|&other| other == player).unwrap_or(0)
    }
}
