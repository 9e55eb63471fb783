//! What one tag says about one card.

use std::ops::ControlFlow::{self, Break, Continue};

use rustc_hash::FxHashMap;

use super::clause::{Clause, Hit, OnHit, Reason, TaggedAbility};
use crate::cards::Card;
use crate::mana::{Colors, ManaSource};

/// A tag's clauses and lists, from its spec and all that extend it.
#[derive(Debug, Default)]
pub(super) struct Definition {
    pub clauses: Vec<Clause>,
    /// By folded name or oracle id.
    pub listed: FxHashMap<String, Listing>,
}

/// A card's place in `include` or `exclude`. If it is listed under several names, the greatest listing stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Listing {
    /// The index of the last spec that lists it.
    pub spec: usize,
    pub is_included: bool,
}

pub(in crate::cards) struct Matcher<'a> {
    pub(super) definition: Option<&'a Definition>,
    pub(super) card: &'a Card,
}

impl<'a> Matcher<'a> {
    pub fn is_match(&self) -> bool {
        self.visit(&mut |_| Break(())).is_break()
    }

    pub fn amount(&self) -> Option<f64> {
        self.hits().into_iter().filter_map(|hit| hit.amount).reduce(f64::max)
    }

    pub fn evidence(&self) -> Option<String> {
        match self.hits().first()?.reason {
            Reason::Text(words) | Reason::Fact(words) => Some(words.trim().to_owned()),
            Reason::Tag(tag) => self.card.evidence(tag),
        }
    }

    pub fn abilities(&self) -> Vec<TaggedAbility<'a>> {
        let mut abilities = Vec::new();
        for hit in self.hits() {
            match hit.reason {
                Reason::Tag(tag) => abilities.extend(self.card.abilities(tag)),
                _ => abilities.extend(hit.ability),
            }
        }
        abilities
    }

    /// Every mana option that the tag finds.
    pub fn mana(&self) -> Option<ManaSource> {
        self.hits().into_iter().filter_map(|hit| hit.mana).reduce(ManaSource::or)
    }

    /// The colours of mana that the card makes by its type or name, with no text to say so.
    pub fn implied_colors(&self) -> Colors {
        let implied = self.hits().into_iter().filter(|hit| matches!(hit.reason, Reason::Fact(_)));
        implied.filter_map(|hit| hit.mana).map(|mana| mana.colors()).fold(Colors::default(), Colors::union)
    }

    fn hits(&self) -> Vec<Hit<'a>> {
        let mut hits = Vec::new();
        _ = self.visit(&mut |hit| {
            hits.push(hit);
            Continue(())
        });
        hits
    }

    fn visit(&self, on_hit: OnHit<'a, '_>) -> ControlFlow<()> {
        let Some(Definition { clauses, listed }) = self.definition else { return Continue(()) };
        let mut listing = None;
        if !listed.is_empty() {
            listing = self.card.keys().iter().filter_map(|key| listed.get(key)).max();
        }
        if listing.is_some_and(|listing| !listing.is_included) {
            return Continue(());
        }
        for clause in clauses {
            clause.visit(self.card, on_hit)?;
        }
        if listing.is_some() {
            on_hit(Hit { reason: Reason::Fact(&self.card.printed().name), amount: None, mana: None, ability: None })?;
        }
        Continue(())
    }
}
