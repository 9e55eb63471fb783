//! A player's cards, each with the nodes that it could fill.

use super::fit::{Fit, Fits};
use super::template::Zone;
use crate::board::{Board, Piece};
use crate::table::PlayerId;

pub struct Held {
    pub piece: Piece,
    /// None in a deck.
    pub zone: Option<Zone>,
    pub fits: Fits,
    /// The fits of a plain creature, for a permanent that only the log says is one.
    pub as_creature: Option<Fits>,
}

impl Held {
    /// Whether the card is where the node wants it.
    pub fn is_in_place(&self, fit: &Fit) -> bool {
        self.zone.is_none_or(|zone| fit.zones & zone.bit() != 0)
    }

    pub fn all_fits(&self) -> impl Iterator<Item = &Fit> {
        let is_new = |fit: &&Fit| !self.fits.iter().any(|own| (own.template, own.node) == (fit.template, fit.node));
        self.fits.iter().chain(self.as_creature.iter().flat_map(|fits| fits.iter()).filter(is_new))
    }

    pub fn fits_in(&self, template: usize) -> impl Iterator<Item = &Fit> {
        let [own, plain] = [Some(&self.fits), self.as_creature.as_ref()].map(|fits| {
            let fits: &[Fit] = fits.map_or(&[], |fits| fits);
            &fits[fits.partition_point(|fit| fit.template < template)
                ..fits.partition_point(|fit| fit.template <= template)]
        });
        own.iter().chain(plain.iter().filter(move |fit| own.iter().all(|other| other.node != fit.node)))
    }
}

/// The player's pieces in some zones. With no zones, their whole deck.
pub fn pieces(board: &Board, player: PlayerId, zones: Option<&[Zone]>) -> Vec<(Piece, Option<Zone>)> {
    let Some(zones) = zones else {
        return board.deck(player).unwrap_or_default().pieces.into_iter().map(|piece| (piece, None)).collect();
    };
    let mut pieces = Vec::with_capacity(32);
    for &zone in zones {
        if zone == Zone::Library {
            pieces.extend(board.library(player).pieces.into_iter().map(|piece| (piece, Some(zone))));
        } else {
            let objects = board.table().objects_in(zone.role(), Some(player));
            pieces.extend(objects.into_iter().map(|object| (board.piece(object), Some(zone))));
        }
    }
    pieces
}
