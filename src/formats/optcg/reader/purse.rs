//! One player's DON!! cards.
//!
//! A payment gives only a number, so the active and rested ones are counted. Attaching and returning give ids, so each
//! id is followed too.

use rustc_hash::FxHashMap;

use crate::source::Place;
use crate::table::ObjectId;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Whereabouts {
    CostArea,
    Attached(ObjectId),
    /// Back in the cost area, though no event has said so yet.
    Released,
}

struct Don {
    whereabouts: Whereabouts,
    named_at: Place,
}

#[derive(Default)]
pub(super) struct Purse<'a> {
    /// Those out of the DON!! deck.
    cards: FxHashMap<&'a str, Don>,
    by_host: FxHashMap<ObjectId, Vec<&'a str>>,
    pub attached: i64,
    pub active: i64,
    pub rested: i64,
    /// How far the last total that the log stated was from the count, so that the same gap is noted once.
    pub gap: i64,
    /// An event could not be read, so an id may have come or gone unseen.
    pub is_unsure: bool,
    /// The event of the last fact, since one wrong event often names several cards.
    pub noted_in: Option<usize>,
}

impl<'a> Purse<'a> {
    pub fn holds(&self, id: &str) -> bool {
        self.cards.contains_key(id)
    }

    pub fn whereabouts(&self, id: &str) -> Option<Whereabouts> {
        self.cards.get(id).map(|don| don.whereabouts)
    }

    /// Where the log last named it.
    pub fn named_at(&self, id: &str) -> Option<Place> {
        self.cards.get(id).map(|don| don.named_at)
    }

    pub fn hosts(&self) -> Vec<ObjectId> {
        self.by_host.keys().copied().collect()
    }

    pub fn attached_to(&self, host: ObjectId) -> i64 {
        self.by_host.get(&host).map_or(0, |ids| ids.len() as i64)
    }

    /// From the DON!! deck, active.
    pub fn add(&mut self, id: &'a str, named_at: Place) {
        self.cards.entry(id).or_insert(Don { whereabouts: Whereabouts::CostArea, named_at });
        self.active += 1;
    }

    /// A negative count sets rested ones active.
    pub fn rest(&mut self, count: i64) {
        self.active -= count;
        self.rested += count;
    }

    pub fn attach(&mut self, id: &'a str, host: ObjectId, named_at: Place, rested_first: bool) {
        self.take_from_cost_area(rested_first);
        self.cards.insert(id, Don { whereabouts: Whereabouts::Attached(host), named_at });
        self.by_host.entry(host).or_default().push(id);
        self.attached += 1;
    }

    /// It then counts as rested.
    pub fn detach(&mut self, id: &str, host: ObjectId) {
        let held = self.by_host.entry(host).or_default();
        if let Some(at) = held.iter().position(|&other| other == id) {
            held.swap_remove(at);
        }
        self.attached -= 1;
        self.rested += 1;
    }

    /// Detaches all that a card holds. Gives whether it has held any since it was last released.
    pub fn release(&mut self, host: ObjectId) -> bool {
        let Some(ids) = self.by_host.remove(&host) else { return false };
        self.attached -= ids.len() as i64;
        self.rested += ids.len() as i64;
        for id in ids {
            if let Some(don) = self.cards.get_mut(id) {
                don.whereabouts = Whereabouts::Released;
            }
        }
        true
    }

    pub fn return_to_cost_area(&mut self, id: &'a str, named_at: Place) {
        self.cards.insert(id, Don { whereabouts: Whereabouts::CostArea, named_at });
    }

    pub fn return_to_deck(&mut self, id: &str) {
        self.cards.remove(id);
        self.take_from_cost_area(true);
    }

    fn take_from_cost_area(&mut self, rested_first: bool) {
        if (rested_first && self.rested > 0) || self.active == 0 {
            self.rested = (self.rested - 1).max(0);
        } else {
            self.active = (self.active - 1).max(0);
        }
    }
}
