//! What results rest on: how many cards have facts, and how sound the file is.

use super::{Board, Pile};
use crate::load::{Game, GameFile};
use crate::replay::facts::DialectQuirk;
use crate::replay::{Fact, Moment, State};
use crate::table::Role;

#[derive(Debug, Clone, Copy, Default)]
pub struct Coverage {
    /// The different cards that came into play or hand by name, and how many of them have no rules text or types.
    pub named: usize,
    pub without_facts: usize,
    /// How often the file broke its notation or contradicted itself.
    pub faults: usize,
    /// The file is sound, but its producer leaves out things that reading cannot make up for.
    pub is_incomplete: bool,
}

/// Takes a game's [`Coverage`] as it is folded.
pub struct CoverageMeter<'f> {
    game: &'f Game,
    seen: Vec<bool>,
    faults: usize,
    is_incomplete: bool,
}

impl<'f> CoverageMeter<'f> {
    /// For a game that no file led to.
    pub fn of_game(game: &'f Game) -> Self {
        Self { game, seen: vec![false; game.replay.cards.len()], faults: 0, is_incomplete: false }
    }

    pub fn new(file: &'f GameFile) -> Self {
        let mut meter = Self::of_game(file);
        for fact in file.facts.iter().chain(&file.replay.facts) {
            meter.count(fact);
        }
        meter
    }

    fn count(&mut self, fact: &Fact) {
        if fact.kind == DialectQuirk::ID {
            self.is_incomplete |= self.game.replay.info.quirks.iter().any(|quirk| quirk.lossy && quirk.id == fact.name);
        } else if !fact.is_harmless {
            self.faults += 1;
        }
    }

    pub fn observe(&mut self, moment: Moment, state: &State) {
        let replay = &self.game.replay;
        match moment {
            Moment::Fact(fact, _) => self.count(fact),
            Moment::Event(at) => self.faults += usize::from(replay.events[at].contradicts_life(state)),
            _ => {}
        }
    }

    /// Counts the cards in play and in hand, in a position that results rest on.
    pub fn see(&mut self, board: &Board) {
        self.see_pile(&board.pile(Role::Field, None));
        self.see_pile(&board.pile(Role::Hand, None));
    }

    pub fn see_pile(&mut self, pile: &Pile) {
        for card in pile.pieces.iter().filter_map(|piece| piece.card) {
            self.seen[card.index()] = true;
        }
    }

    pub fn finish(self) -> Coverage {
        let named = || self.game.replay.card_ids().filter(|card| self.seen[card.index()]);
        let without_facts = named().filter(|&card| self.game.card(card).lacks_facts()).count();
        Coverage { named: named().count(), without_facts, faults: self.faults, is_incomplete: self.is_incomplete }
    }
}
