//! Gathers the printings of each card, and settles which card each name means.

use std::collections::BTreeMap;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::cards::fold_name;
use crate::replay::CardText;

/// Among cards that share a name, the earlier kind is the one meant.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Standing {
    Regular,
    /// Joke and playtest cards, planes, schemes and the like.
    Novelty,
    Token,
}

#[derive(Debug)]
pub(super) struct Printing {
    pub card: CardText,
    pub standing: Standing,
    pub arena_id: Option<u32>,
    /// What this printing shows in place of the card's own name.
    pub other_names: Vec<String>,
}

#[derive(Debug, Default)]
pub(super) struct Catalog {
    /// By name and oracle id.
    cards: IndexMap<(String, Option<String>, bool), Printing, FxBuildHasher>,
    arena_ids: BTreeMap<u32, usize>,
}

/// A finished catalog. Each `usize` is an index into `cards`.
#[derive(Debug)]
pub(super) struct Contents {
    pub cards: Vec<CardText>,
    /// One real card for each name, in alphabetical order.
    pub listed: Vec<usize>,
    pub keys: Vec<(String, usize)>,
    pub arena_ids: BTreeMap<u32, usize>,
}

/// Which of a card's names a key is. An earlier one is the better claim to it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Naming {
    Whole,
    Front,
    Back,
    Other,
}

/// A folded name, with `Fire/Ice`, `Fire // Ice` and `Fire /// Ice` alike.
pub(super) fn key(name: &str) -> String {
    let folded = fold_name(name);
    if !folded.contains('/') {
        return folded;
    }
    folded.split('/').map(str::trim).filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/")
}

/// A key less its repeated faces. Scryfall names a reversible printing `A // A` or `A // B // A`.
pub(super) fn without_repeats(key: &str) -> String {
    let faces: IndexSet<&str> = key.split('/').collect();
    Vec::from_iter(faces).join("/")
}

impl Catalog {
    pub fn is_empty(&self) -> bool {
        self.cards.is_empty()
    }

    pub fn add(&mut self, new: Printing) {
        let identity = (new.card.name.clone(), new.card.oracle_id.clone(), new.standing == Standing::Token);
        let entry = self.cards.entry(identity);
        if let Some(id) = new.arena_id {
            self.arena_ids.entry(id).or_insert(entry.index());
        }
        match entry {
            indexmap::map::Entry::Vacant(entry) => _ = entry.insert(new),
            indexmap::map::Entry::Occupied(entry) => entry.into_mut().merge(new),
        }
    }

    pub fn finish(self) -> Contents {
        let mut claims = Vec::new();
        for (index, printing) in self.cards.values().enumerate() {
            let (is_token, is_blank) = (printing.standing == Standing::Token, printing.card.text.is_none());
            let claim = |(name, naming)| (key(name), (is_token, naming, printing.standing, is_blank), index);
            claims.extend(printing.names().map(claim).filter(|(key, ..)| !key.is_empty()));
        }
        claims.sort_unstable();
        claims.dedup();
        let (mut listed, mut keys) = (Vec::new(), Vec::new());
        for rivals in claims.chunk_by(|a, b| a.0 == b.0) {
            let [(key, rank @ (is_token, naming, ..), index), others @ ..] = rivals else { continue };
            // There are dozens of different Spirit tokens, and a guess among them would pass for a fact.
            if *is_token && others.first().is_some_and(|(_, other, _)| other == rank) {
                continue;
            }
            keys.push((key.clone(), *index));
            listed.extend((!is_token && *naming == Naming::Whole).then_some(*index));
        }
        let cards = self.cards.into_values().map(|printing| printing.card).collect();
        Contents { cards, listed, keys, arena_ids: self.arena_ids }
    }
}

impl Printing {
    fn merge(&mut self, other: Self) {
        self.card.fill_gaps(other.card);
        self.standing = self.standing.min(other.standing);
        for name in other.other_names {
            if !self.other_names.contains(&name) {
                self.other_names.push(name);
            }
        }
    }

    fn names(&self) -> impl Iterator<Item = (&str, Naming)> {
        let whole = self.card.name.as_str();
        let faces = whole.split(" // ").filter(|face| face.len() < whole.len());
        let faces = faces.zip([Naming::Front].into_iter().chain(std::iter::repeat(Naming::Back)));
        let others = self.other_names.iter().map(|name| (name.as_str(), Naming::Other));
        [(whole, Naming::Whole)].into_iter().chain(faces).chain(others)
    }
}
