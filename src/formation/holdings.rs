//! A player's cards, each with the nodes that it could fill.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::fit::{Fit, FitCache, Fits};
use super::picking::picks;
use super::predicates::Predicates;
use super::solve::Member;
use super::template::{Template, Zone};
use crate::board::{Board, Piece, Trait};
use crate::effects::Subject;
use crate::pack::PackError;
use crate::table::{CardId, PlayerId};

/// One player's cards on one board, or in their deck, as one catalog sees them.
pub struct Holdings<'a> {
    pub cache: &'a FitCache,
    pub board: &'a Rc<Board>,
    pub player: PlayerId,
    pub is_deck: bool,
    pub predicates: &'a Predicates,
    /// The fits of the cards to which the deck's owner gave tags.
    pub tagged: Option<&'a FxHashMap<CardId, Fits>>,
}

pub struct Held {
    pub piece: Piece,
    /// None in a deck.
    pub zone: Option<Zone>,
    fits: Fits,
    /// The fits of a plain creature, for a permanent that only the log says is one.
    as_creature: Option<Fits>,
}

impl Holdings<'_> {
    /// The player's cards in some zones. For a deck, all its cards.
    pub fn cards_in(&self, zones: &[Zone]) -> Vec<Held> {
        let board = self.board;
        let creature = board.trait_named("creature");
        let mut held = Vec::with_capacity(32);
        if self.is_deck {
            for piece in board.deck(self.player).unwrap_or_default().pieces {
                held.extend(self.with_fits(piece, None, creature));
            }
            return held;
        }
        for &zone in zones {
            if zone == Zone::Library {
                for piece in board.library(self.player).pieces {
                    held.extend(self.with_fits(piece, Some(zone), creature));
                }
            } else {
                for object in board.table().objects_in(zone.role(), Some(self.player)) {
                    held.extend(self.with_fits(board.piece(object), Some(zone), creature));
                }
            }
        }
        held
    }

    /// None for a card of which nothing is known.
    fn with_fits(&self, piece: Piece, zone: Option<Zone>, creature: Option<Trait>) -> Option<Held> {
        let card = self.board.facts(piece);
        let mut as_creature = None;
        if zone == Some(Zone::Battlefield)
            && let Some(creature) = creature
            && self.board.has(piece, creature)
            && card.is_none_or(|card| !card.has(creature.tag()))
        {
            as_creature = Some(self.cache.fits(self.board.game.face_down_card()));
        }
        let fits = if let Some(fits) = self.fits_by_owners_tags(piece) {
            fits.clone()
        } else if let Some(card) = card {
            self.cache.fits(card)
        } else {
            as_creature.clone()?
        };
        Some(Held { piece, zone, fits, as_creature })
    }

    fn fits_by_owners_tags(&self, piece: Piece) -> Option<&Fits> {
        let fits = self.tagged?.get(&piece.card?)?;
        let is_face_up = self.board.object(piece).is_none_or(|object| !object.is_face_down());
        is_face_up.then_some(fits)
    }

    /// Whether a card meets those conditions of a node that depend on the board.
    pub fn passes(&self, template: &Template, node: usize, piece: Piece) -> Result<bool, PackError> {
        let filter = &template.nodes[node].filter;
        if let Some(wants_token) = filter.token
            && wants_token != self.board.object(piece).is_some_and(|object| object.is_token())
        {
            return Ok(false);
        }
        match &filter.when {
            Some(when) => self.predicates.holds(when, self.board, self.player, piece),
            None => Ok(true),
        }
    }

    /// `card` in the node of `fit`, under a number that tells it from the others.
    /// None if its ability needs a permanent that is not among `all`.
    pub fn member<'f>(&self, number: usize, card: &Held, fit: &'f Fit, all: &[Held]) -> Option<Member<'f>> {
        if let Some(needed) = &fit.ability.needs {
            // A card that comes back from the graveyard is not there to meet its own need.
            let counts_itself = fit.zones & Zone::Graveyard.bit() != 0
                && card.zone != Some(Zone::Graveyard)
                && picks(needed, self.board, card.piece, card.piece);
            if self.count_permanents(needed, card, all) <= usize::from(counts_itself) {
                return None;
            }
        }
        let counted = fit.counted.as_ref().map_or(0, |subject| self.count_permanents(subject, card, all));
        Some(Member { card: number, piece: card.piece, zone: card.zone, fit, reach: 1.0, counted: counted as f64 })
    }

    /// How many permanents the words on `card` mean.
    fn count_permanents(&self, subject: &Subject, card: &Held, all: &[Held]) -> usize {
        let permanents = all.iter().filter(|other| matches!(other.zone, None | Some(Zone::Battlefield)));
        permanents.filter(|other| picks(subject, self.board, card.piece, other.piece)).count()
    }
}

impl Held {
    /// Whether the card is where the node wants it.
    pub fn is_in_place(&self, fit: &Fit) -> bool {
        self.zone.is_none_or(|zone| fit.zones & zone.bit() != 0)
    }

    pub fn all_fits(&self) -> impl Iterator<Item = &Fit> {
        merged(&self.fits, self.creature_fits())
    }

    pub fn fits_in(&self, template: usize) -> impl Iterator<Item = &Fit> {
        merged(of_template(&self.fits, template), of_template(self.creature_fits(), template))
    }

    fn creature_fits(&self) -> &[Fit] {
        self.as_creature.as_deref().unwrap_or_default()
    }
}

/// A card's own fits, then those of `others` for the nodes that it has none in.
fn merged<'a>(own: &'a [Fit], others: &'a [Fit]) -> impl Iterator<Item = &'a Fit> {
    let is_new = |fit: &&Fit| own.iter().all(|known| known.template != fit.template || known.node != fit.node);
    own.iter().chain(others.iter().filter(is_new))
}

fn of_template(fits: &[Fit], template: usize) -> &[Fit] {
    let start = fits.partition_point(|fit| fit.template < template);
    let end = fits.partition_point(|fit| fit.template <= template);
    &fits[start..end]
}
