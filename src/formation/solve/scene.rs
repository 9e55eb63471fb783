//! What a template is solved against.

use std::cell::OnceCell;

use crate::board::{Board, Mana};
use crate::formation::template::Template;
use crate::table::PlayerId;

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

    pub(super) fn available_mana(&self) -> &Mana {
        self.mana.get_or_init(|| self.board.available_mana(self.player))
    }
}
