//! One template on one board: which card takes which node, and what comes of it.

mod assignment;
mod flow;
mod iterations;
mod lineup;
mod output;

use std::cell::OnceCell;

pub use assignment::best_lineup;
pub use lineup::{Lineup, Member};
pub use output::{Amounts, Output};

use super::template::Template;
use crate::board::{Board, Mana};
use crate::table::PlayerId;

/// What a template is solved against.
pub struct Scene<'a> {
    pub template: &'a Template,
    pub board: &'a Board,
    pub player: PlayerId,
    /// The cards are a deck's: they are in no zone, and only a loop is worked out.
    pub is_deck: bool,
    mana: OnceCell<Mana>,
}

impl<'a> Scene<'a> {
    pub fn new(template: &'a Template, board: &'a Board, player: PlayerId, is_deck: bool) -> Self {
        Self { template, board, player, is_deck, mana: OnceCell::new() }
    }
}
