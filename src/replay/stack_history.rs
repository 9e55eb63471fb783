//! What became of each spell and ability that went on the stack.

use rustc_hash::FxHashMap;

use super::{Action, Event, ObjectId, Replay, Role, Word};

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
        let mut decisions: FxHashMap<ObjectId, usize> = FxHashMap::default();
        let mut spells: FxHashMap<ObjectId, usize> = FxHashMap::default();
        for (at, event) in replay.events.iter().enumerate() {
            match &event.action {
                Action::Cast { .. } | Action::Activate { .. } => {
                    decisions.extend(event.object.map(|object| (object, at)))
                }
                Action::Push(entry) => {
                    let decision =
                        event.object.filter(|_| &*entry.kind != "TRIGGER").and_then(|object| decisions.remove(&object));
                    let same_id = entry.id.clone().and_then(|id| history.by_id.insert(id, history.records.len()));
                    spells.extend(entry.card.map(|card| (card, history.records.len())));
                    history.records.push(StackRecord { pushed: at, decision, ended: None, same_id });
                }
                Action::Resolve { id, fizzled } => {
                    let by_card = || event.object.and_then(|card| spells.get(&card));
                    let record = id.as_ref().map_or_else(by_card, |id| history.by_id.get(id)).copied();
                    // An id that is on no item has its own finding, and most likely means the top one.
                    let record = record
                        .filter(|&record| history.records[record].ended.is_none())
                        .or_else(|| id.as_ref().and_then(|_| history.top()));
                    history.end(record, at, if *fizzled { Outcome::Fizzled } else { Outcome::Resolved });
                    for exit in replay.silent_exits_with(at) {
                        let record = history.records.binary_search_by_key(&exit.pushed, |record| record.pushed);
                        history.end(record.ok(), at, Outcome::Countered);
                    }
                }
                _ => {
                    if let Some(outcome) = leaves_stack(replay, event) {
                        history.end(event.object.and_then(|card| spells.remove(&card)), at, outcome);
                    }
                }
            }
        }
        history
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
    (!replay.has_role(to, Role::Stack)).then_some(if replay.has_role(to, Role::Exile) {
        Outcome::Exiled
    } else {
        Outcome::Countered
    })
}
