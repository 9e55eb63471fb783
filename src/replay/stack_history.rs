//! What became of each spell and ability that went on the stack.

use rustc_hash::FxHashMap;

use super::{Event, Replay, Statement};
use crate::table::{ObjectId, Role, Word};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Resolved,
    Countered,
    Fizzled,
    Exiled,
}

impl Outcome {
    pub fn name(self) -> &'static str {
        match self {
            Self::Resolved => "resolved",
            Self::Countered => "countered",
            Self::Fizzled => "fizzled",
            Self::Exiled => "exiled",
        }
    }
}

/// Numbers are positions in [`Replay::events`].
#[derive(Debug, Clone)]
pub struct StackRecord {
    pub pushed: usize,
    /// The cast or activation behind it.
    pub decision: Option<usize>,
    /// None while it is still on the stack when the log ends.
    pub ended: Option<(usize, Outcome)>,
    /// The last record before it that had its id.
    same_id: Option<usize>,
}

#[derive(Debug, Default)]
pub struct StackHistory {
    /// In the order in which they went on the stack.
    pub records: Vec<StackRecord>,
    by_id: FxHashMap<Word, usize>,
}

impl StackHistory {
    pub fn new(replay: &Replay) -> Self {
        let mut history = Self::default();
        // By card: the cast or activation that is not on the stack yet, and the record of its spell.
        let mut decisions: FxHashMap<ObjectId, usize> = FxHashMap::default();
        let mut spells: FxHashMap<ObjectId, usize> = FxHashMap::default();
        for (at, event) in replay.events.iter().enumerate() {
            match &event.statement {
                Statement::Cast { .. } | Statement::Activate { .. } => {
                    if let Some(object) = event.object {
                        decisions.insert(object, at);
                    }
                }
                Statement::Push(entry) => {
                    let decision = match event.object {
                        Some(object) if &*entry.kind != "TRIGGER" => decisions.remove(&object),
                        _ => None,
                    };
                    if let Some(card) = entry.card {
                        spells.insert(card, history.records.len());
                    }
                    history.push(entry.id.clone(), at, decision);
                }
                Statement::Resolve { id, fizzled } => {
                    let record = match id {
                        Some(id) => history.waiting_with_id(id),
                        None => event.object.and_then(|card| spells.get(&card).copied()),
                    };
                    history.end(record, at, if *fizzled { Outcome::Fizzled } else { Outcome::Resolved });
                    for exit in replay.silent_exits_with(at) {
                        let record = history.records.binary_search_by_key(&exit.pushed, |record| record.pushed);
                        history.end(record.ok(), at, Outcome::Countered);
                    }
                }
                _ => {
                    if let (Some(card), Some(outcome)) = (event.object, leaves_stack(replay, event)) {
                        history.end(spells.remove(&card), at, outcome);
                    }
                }
            }
        }
        history
    }

    fn push(&mut self, id: Option<Word>, pushed: usize, decision: Option<usize>) {
        let same_id = match id {
            Some(id) => self.by_id.insert(id, self.records.len()),
            None => None,
        };
        self.records.push(StackRecord { pushed, decision, ended: None, same_id });
    }

    /// An id that is on no waiting item has its own finding, and most likely means the top one.
    fn waiting_with_id(&self, id: &str) -> Option<usize> {
        match self.by_id.get(id) {
            Some(&record) if self.records[record].ended.is_none() => Some(record),
            _ => self.top(),
        }
    }

    /// The latest item with this id.
    pub fn get(&self, id: &str) -> Option<&StackRecord> {
        self.records.get(*self.by_id.get(id)?)
    }

    /// The latest item with this id to go on the stack before the event at `end`, or else any with it.
    pub fn before(&self, id: &str, end: usize) -> Option<&StackRecord> {
        let latest = self.get(id)?;
        let earlier = std::iter::successors(Some(latest), |record| self.records.get(record.same_id?));
        earlier.take(1000).find(|record| record.pushed < end).or(Some(latest))
    }

    fn top(&self) -> Option<usize> {
        const DEEPEST_LOOK: usize = 100;
        (0..self.records.len()).rev().take(DEEPEST_LOOK).find(|&record| self.records[record].ended.is_none())
    }

    fn end(&mut self, record: Option<usize>, at: usize, outcome: Outcome) {
        if let Some(record) = record {
            self.records[record].ended.get_or_insert((at, outcome));
        }
    }
}

/// A spell that moves off the stack without resolving was countered.
fn leaves_stack(replay: &Replay, event: &Event) -> Option<Outcome> {
    let to = event.movement?.to;
    if replay.has_role(to, Role::Stack) {
        return None;
    }
    Some(if replay.has_role(to, Role::Exile) { Outcome::Exiled } else { Outcome::Countered })
}
