//! The mana that some permanents can make, and what it can pay for.

use std::rc::Rc;

use super::{Board, Piece};
use crate::cards::Card;
use crate::mana::{Colors, ManaCost, ManaSource, Shortfall, pay};
use crate::table::{PlayerId, Role};

#[derive(Clone, Default)]
pub struct Mana {
    /// Each is a source of mana.
    cards: Vec<Rc<Card>>,
    /// Mana of unknown colour: in the pool, or from lands with no facts. It is taken to pay for anything.
    unknown: u32,
    /// For Phyrexian symbols.
    life: i64,
}

impl Mana {
    pub fn total(&self) -> u32 {
        self.known().map(ManaSource::amount).fold(self.unknown, u32::saturating_add)
    }

    /// How much of the total is a guess.
    pub fn unknown(&self) -> u32 {
        self.unknown
    }

    pub fn colors(&self) -> Colors {
        self.known().map(ManaSource::colors).fold(Colors::default(), Colors::union)
    }

    /// The most mana of one colour. A dual land counts for both of its colours.
    pub fn of_color(&self, letter: char) -> u32 {
        self.known()
            .filter(|source| source.colors().contains(letter))
            .map(ManaSource::amount)
            .fold(0, u32::saturating_add)
    }

    pub fn pay(&self, cost: &ManaCost) -> Result<(), Shortfall> {
        self.pay_with(cost, &[])
    }

    /// Likewise, together with mana that is made on the way.
    pub fn pay_with(&self, cost: &ManaCost, more: &[ManaSource]) -> Result<(), Shortfall> {
        let mut any_color = None;
        if self.unknown > 0 {
            any_color = Some(ManaSource::of(Colors::parse("WUBRGC"), self.unknown));
        }
        pay(cost, self.known().chain(&any_color).chain(more), self.life)
    }

    pub fn with_unknown(mut self, amount: u32) -> Self {
        self.unknown = self.unknown.saturating_add(amount);
        self
    }

    fn known(&self) -> impl Iterator<Item = &ManaSource> {
        self.cards.iter().filter_map(|card| card.mana_source())
    }
}

impl Board {
    /// `mana` and what these cards make, whether or not they are tapped.
    pub fn add_mana(&self, mut mana: Mana, pieces: impl IntoIterator<Item = Piece>) -> Mana {
        for piece in pieces {
            match self.facts(piece) {
                Some(card) if card.mana_source().is_some() => mana.cards.push(card.clone()),
                card if card.is_none_or(|card| card.printed().text.is_none()) && self.has_named(piece, "land") => {
                    mana.unknown += 1
                }
                _ => {}
            }
        }
        mana
    }

    /// What a player can spend now: their pool, and their untapped sources that are not summoning sick.
    pub fn available_mana(&self, player: PlayerId) -> Mana {
        self.available_mana_without(player, &[])
    }

    /// Likewise, when some of their permanents are needed for something else.
    pub fn available_mana_without(&self, player: PlayerId, busy: &[Piece]) -> Mana {
        let ready = self.pile(Role::Field, Some(player)).pieces.into_iter().filter(|piece| !busy.contains(piece));
        let ready = ready.filter(|&piece| !self.is_tapped(piece) && !self.is_summoning_sick(piece));
        let pool = u32::try_from(self.table().player(player).mana_pool()).unwrap_or(0);
        self.add_mana(self.no_mana(player).with_unknown(pool), ready)
    }

    /// What a player's sources make once all are ready.
    pub fn full_mana(&self, player: PlayerId) -> Mana {
        self.add_mana(self.no_mana(player), self.pile(Role::Field, Some(player)).pieces)
    }

    fn no_mana(&self, player: PlayerId) -> Mana {
        Mana { life: self.table().player(player).life().unwrap_or(0), ..Mana::default() }
    }

    /// Whether the mana pays for some face of the card, with X at 0 and commander tax added.
    /// None when the card has no known cost.
    pub fn can_cast(&self, mana: &Mana, piece: Piece) -> Option<Result<(), Shortfall>> {
        let casts = self
            .object(piece)
            .filter(|object| self.replay().has_role(object.zone(), Role::Command))
            .map_or(0, |object| object.command_casts());
        let tax = || {
            self.replay()
                .definition()
                .constants
                .get("commander_tax")
                .and_then(|tax| u32::try_from(tax.as_u64()?).ok())
                .unwrap_or(0)
        };
        let pays = |cost: &ManaCost| {
            if casts == 0 { mana.pay(cost) } else { mana.pay(&cost.with_generic(casts.saturating_mul(tax()))) }
        };
        self.facts(piece)?.costs().iter().map(pays).reduce(|first, other| if other.is_ok() { other } else { first })
    }
}
