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
    pub tags: Vec<TagId>,
    pub explanation: Option<Explanation>,
}

#[derive(Debug)]
pub struct Explanation {
    /// As patterns see it.
    pub text: String,
    /// For each of the card's tags, its amount and the words that earned it.
    pub reasons: Vec<(Option<f64>, String)>,
}

pub struct Survey<'a> {
    pub database: &'a CardDatabase,
    pub tags: &'a Arc<TagSet>,
    /// Leaves out cards that lack any of these.
    pub required: &'a [TagId],
    pub explain: bool,
}

impl Survey<'_> {
    /// In the order of `names`, without those that the database lacks.
    pub fn run(&self, names: &[&str], threads: usize) -> Vec<Tagged> {
        let share = names.len().div_ceil(threads.max(1)).max(BATCH);
        let work = |names: &[&str]| names.chunks(BATCH).flat_map(|batch| self.batch(batch)).collect::<Vec<_>>();
        std::thread::scope(|scope| {
            let workers: Vec<_> = names.chunks(share).map(|names| scope.spawn(move || work(names))).collect();
            let done = workers.into_iter().map(|worker| worker.join());
            done.flat_map(|tagged| tagged.unwrap_or_else(|panic| std::panic::resume_unwind(panic))).collect()
        })
    }

    fn batch(&self, names: &[&str]) -> Vec<Tagged> {
        let cards = names.iter().filter_map(|name| self.database.by_name(name));
        let cards = cards.map(|text| Card::new(text, Arc::clone(self.tags)));
        let cards = cards.filter(|card| self.required.iter().all(|&tag| card.has(tag)));
        let mut found: Vec<_> = cards.map(|card| (card, Vec::new())).collect();
        let mut ids: Vec<_> = self.tags.ids().collect();
        ids.sort_by_key(|&tag| self.tags.name(tag));
        for tag in ids {
            found.iter_mut().filter(|(card, _)| card.has(tag)).for_each(|(_, tags)| tags.push(tag));
        }
        found.into_iter().map(|(card, tags)| self.describe(&card, tags)).collect()
    }

    fn describe(&self, card: &Card, tags: Vec<TagId>) -> Tagged {
        let explanation = self.explain.then(|| Explanation {
            text: card.rules_text().to_owned(),
            reasons: tags.iter().map(|&tag| (card.amount(tag), card.evidence(tag).unwrap_or_default())).collect(),
        });
        Tagged { name: card.printed().name.clone(), has_text: card.printed().text.is_some(), tags, explanation }
    }
}
