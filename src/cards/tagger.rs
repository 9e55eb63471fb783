//! Every tag of many cards at once.

use std::sync::Arc;

use super::{Card, CardDatabase, TagId, TagSet};

/// Trying one tag on this many cards in a row keeps its patterns in the processor's cache, and halves the time.
const BATCH: usize = 500;

/// A card's name as printed, and its tags in alphabetical order.
#[derive(Debug)]
pub struct Tagged {
    pub name: String,
    pub has_text: bool,
    pub tags: Vec<FoundTag>,
    /// The text as patterns see it, if an explanation was asked for.
    pub rules_text: Option<String>,
}

/// Its amount and evidence are there only if an explanation was asked for.
#[derive(Debug)]
pub struct FoundTag {
    pub tag: TagId,
    pub amount: Option<f64>,
    /// The words that earned it.
    pub evidence: String,
}

pub struct Tagger<'a> {
    pub database: &'a CardDatabase,
    pub tags: &'a Arc<TagSet>,
    /// Leaves out cards that lack any of these.
    pub required: &'a [TagId],
    pub explain: bool,
}

impl Tagger<'_> {
    /// In the order of `names`, without those that the database lacks.
    pub fn run(&self, names: &[&str], threads: usize) -> Vec<Tagged> {
        let share = names.len().div_ceil(threads.max(1)).max(BATCH);
        std::thread::scope(|scope| {
            let workers: Vec<_> = names.chunks(share).map(|names| scope.spawn(|| self.tag_all(names))).collect();
            let mut all = Vec::new();
            for worker in workers {
                match worker.join() {
                    Ok(tagged) => all.extend(tagged),
                    Err(panic) => std::panic::resume_unwind(panic),
                }
            }
            all
        })
    }

    fn tag_all(&self, names: &[&str]) -> Vec<Tagged> {
        names.chunks(BATCH).flat_map(|batch| self.tag_batch(batch)).collect()
    }

    fn tag_batch(&self, names: &[&str]) -> Vec<Tagged> {
        let texts = names.iter().filter_map(|name| self.database.by_name(name));
        let mut cards: Vec<Card> = texts.map(|text| Card::new(text, Arc::clone(self.tags))).collect();
        cards.retain(|card| self.required.iter().all(|&tag| card.has(tag)));
        let mut all: Vec<Tagged> = cards.iter().map(|card| self.untagged(card)).collect();
        let mut tags: Vec<TagId> = self.tags.ids().collect();
        tags.sort_by_key(|&tag| self.tags.name(tag));
        for tag in tags {
            for (card, tagged) in cards.iter().zip(&mut all) {
                if card.has(tag) {
                    tagged.tags.push(self.found(card, tag));
                }
            }
        }
        all
    }

    fn untagged(&self, card: &Card) -> Tagged {
        Tagged {
            name: card.printed().name.clone(),
            has_text: card.printed().text.is_some(),
            tags: Vec::new(),
            rules_text: self.explain.then(|| card.rules_text().to_owned()),
        }
    }

    fn found(&self, card: &Card, tag: TagId) -> FoundTag {
        if self.explain {
            FoundTag { tag, amount: card.amount(tag), evidence: card.evidence(tag).unwrap_or_default() }
        } else {
            FoundTag { tag, amount: None, evidence: String::new() }
        }
    }
}
