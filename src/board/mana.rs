//! The mana that some permanents can make, and what it can pay for.

use std::sync::Arc;

use super::{Board, Piece};
use crate::mana::{Colors, ManaCost, ManaSource, Shortfall, pay};
use crate::play::{Context, Traits, Way};
use crate::table::{ObjectId, PlayerId, Role};

#[derive(Clone, Default)]
pub struct Mana {
    sources: Vec<Arc<ManaSource>>,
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
        self.sources.iter().map(|source| &**source)
    }
}

impl Board {
    /// `mana` and what these cards make, whether or not they are tapped.
    pub fn add_mana(&self, mut mana: Mana, pieces: impl IntoIterator<Item = Piece>) -> Mana {
        for piece in pieces {
            let lacks_text = self.facts(piece).is_none_or(|card| card.printed().text.is_none());
            match self.mana_source(piece) {
                Some(source) => mana.sources.push(source),
                None if lacks_text && self.has_named(piece, "land") => mana.unknown += 1,
                None => {}
            }
        }
        mana
    }

    /// What one use of it gives, with no other card's help. Where its words are not understood, the tag `mana_producer` says.
    pub fn mana_source(&self, piece: Piece) -> Option<Arc<ManaSource>> {
        let card = self.facts(piece)?;
        let face = card.read().iter().find(|face| !face.is_spell())?;
        let scene = self.scene();
        let source = match (self.traits(piece), piece.object) {
            (Some(traits), Some(id)) => scene.mana_source_as(traits, &scene.context_of(id)),
            _ => {
                let owner = self.object(piece).and_then(|object| object.owner()).or(self.view);
                scene.mana_source_as(&Traits::printed(face), &Context::new(None, owner.unwrap_or(PlayerId::new(0))))
            }
        };
        match source {
            Some(source) if !source.is_guess => source.is_self_sufficient.then_some(source.makes),
            None if face.is_understood() => None,
            _ => card.mana_source().cloned().map(Arc::new),
        }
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

    /// Whether the mana pays for some way of casting the card, with X at 0 and every known change to its cost.
    /// None when the card has no known cost.
    pub fn can_cast(&self, mana: &Mana, piece: Piece) -> Option<Result<(), Shortfall>> {
        let mut verdicts = Vec::new();
        match self.caster_of(piece) {
            Some((id, player)) => {
                for way in self.ways_to_cast(id, player) {
                    let help = self.scene().help_for(&way, &Context::new(Some(id), player));
                    verdicts.push(mana.pay_with(&way.mana, &[ManaSource::of(Colors::parse("WUBRGC"), help)]));
                }
            }
            None => verdicts.extend(self.facts(piece)?.costs().iter().map(|cost| mana.pay(cost))),
        }
        if verdicts.iter().any(Result::is_ok) { Some(Ok(())) } else { verdicts.into_iter().next() }
    }

    /// The generic mana that other cards and the commander tax add to the cost of a card at hand.
    pub fn surcharge(&self, piece: Piece) -> u32 {
        let Some((id, player)) = self.caster_of(piece) else { return 0 };
        let ways = self.ways_to_cast(id, player);
        let Some(way) = ways.first() else { return 0 };
        way.changes.iter().filter_map(|&(_, by)| u32::try_from(by).ok()).fold(way.tax, u32::saturating_add)
    }

    /// Whether there is something for it to target, if it needs that.
    pub fn has_targets(&self, piece: Piece) -> bool {
        let (Some((id, player)), Some(card)) = (self.caster_of(piece), self.facts(piece)) else { return true };
        let mut faces = card.read().iter().filter(|face| face.cost.is_some()).peekable();
        faces.peek().is_none() || faces.any(|face| self.scene().has_targets(face, &Context::new(Some(id), player)))
    }

    /// For a known card that is at hand.
    fn caster_of(&self, piece: Piece) -> Option<(ObjectId, PlayerId)> {
        let id = piece.object.filter(|_| piece.card.is_some() && self.game.has_effects())?;
        let is_at_hand = self.table().is_in(id, Role::Hand) || self.table().is_in(id, Role::Command);
        is_at_hand.then_some((id, self.table().object(id).owner()?))
    }

    /// Those that ask only for mana, and surely are open. The usual ways always count.
    fn ways_to_cast(&self, id: ObjectId, player: PlayerId) -> Vec<Way> {
        let mut ways = self.scene().ways_to_cast(id, player);
        ways.retain(|way| way.is_usual || (way.extra.is_empty() && way.unsure.is_none()));
        ways
    }
}
