//! Gathers the printings of each card, and settles which card each name means.

use std::collections::BTreeMap;

use indexmap::map::Entry;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::cards::fold_name;
use crate::replay::CardText;

/// Among cards that share a name, the earlier kind is the one meant.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum CardKind {
    Regular,
    /// Joke and playtest cards, planes, schemes and the like.
    Novelty,
    Token,
}

#[derive(Debug)]
pub(super) struct Printing {
    pub card: CardText,
    pub kind: CardKind,
    pub arena_id: Option<u32>,
    /// What this printing shows in place of the card's own name.
    pub other_names: Vec<String>,
}

#[derive(Debug, Default)]
pub(super) struct CardList {
    cards: IndexMap<CardKey, Printing, FxBuildHasher>,
    arena_ids: BTreeMap<u32, usize>,
}

/// Printings that agree in these are of one card.
#[derive(Debug, PartialEq, Eq, Hash)]
struct CardKey {
    name: String,
    oracle_id: Option<String>,
    is_token: bool,
}

/// A card's claim to a name. Claims sort by name, and then with the best first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Claim {
    key: String,
    rank: Rank,
    card: usize,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_token: bool,
    naming: Naming,
    kind: CardKind,
    lacks_text: bool,
}

/// A finished list. Each `usize` is an index into `cards`.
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

impl CardList {
    pub fn is_empty(&self) -> bool {
        self.cards.is_empty()
    }

    pub fn add(&mut self, new: Printing) {
        let entry = self.cards.entry(CardKey {
            name: new.card.name.clone(),
            oracle_id: new.card.oracle_id.clone(),
            is_token: new.kind == CardKind::Token,
        });
        if let Some(id) = new.arena_id {
            self.arena_ids.entry(id).or_insert(entry.index());
        }
        match entry {
            Entry::Vacant(entry) => _ = entry.insert(new),
            Entry::Occupied(entry) => entry.into_mut().merge(new),
        }
    }

    fn claims(&self) -> Vec<Claim> {
        let mut claims = Vec::new();
        for (card, printing) in self.cards.values().enumerate() {
            let kind = printing.kind;
            for (name, naming) in printing.names() {
                let rank =
                    Rank { is_token: kind == CardKind::Token, naming, kind, lacks_text: printing.card.text.is_none() };
                claims.push(Claim { key: key(name), rank, card });
            }
        }
        claims.retain(|claim| !claim.key.is_empty());
        claims.sort_unstable();
        claims.dedup();
        claims
    }

    pub fn finish(self) -> Contents {
        let mut listed = Vec::new();
        let mut keys = Vec::new();
        for rivals in self.claims().chunk_by(|one, other| one.key == other.key) {
            let best = &rivals[0];
            // There are dozens of different Spirit tokens, and a guess among them would pass for a fact.
            if best.rank.is_token && rivals.get(1).is_some_and(|second| second.rank == best.rank) {
                continue;
            }
            keys.push((best.key.clone(), best.card));
            if !best.rank.is_token && best.rank.naming == Naming::Whole {
                listed.push(best.card);
            }
        }
        let cards = self.cards.into_values().map(|printing| printing.card).collect();
        Contents { cards, listed, keys, arena_ids: self.arena_ids }
    }
}

impl Printing {
    fn merge(&mut self, other: Self) {
        self.card.fill_gaps(other.card);
        self.kind = self.kind.min(other.kind);
        for name in other.other_names {
            if !self.other_names.contains(&name) {
                self.other_names.push(name);
            }
        }
    }

    fn names(&self) -> Vec<(&str, Naming)> {
        let whole = self.card.name.as_str();
        let mut names = vec![(whole, Naming::Whole)];
        if let Some((front, backs)) = whole.split_once(" // ") {
            names.push((front, Naming::Front));
            names.extend(backs.split(" // ").map(|back| (back, Naming::Back)));
        }
        names.extend(self.other_names.iter().map(|name| (name.as_str(), Naming::Other)));
        names
    }
}
