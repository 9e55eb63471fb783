//! What a producer is known to get wrong, so that it is said once and not taken for damage.

use super::{Fact, Replay};
use crate::source::Place;

#[derive(Debug, Clone)]
pub struct Quirk {
    pub id: String,
    /// What messages call the producer.
    pub producer: String,
    /// For a quirk that has no rule of its own.
    pub message: Option<String>,
    /// The kinds of fact that it explains.
    pub facts: Vec<String>,
    /// It explains no fact about an object that was last moved by an event of one of these types.
    pub unless_after: Vec<String>,
    /// The rules that cannot judge a file with this quirk.
    pub rules: Vec<String>,
    /// Something is missing that reading cannot make up for, so results may be off.
    pub lossy: bool,
}

impl Quirk {
    pub const FACT: &str = "dialect_quirk";

    pub fn fact(&self, place: Place) -> Fact {
        Fact::new(Self::FACT, place).named(&self.id).values(self.message.clone(), self.producer.as_str())
    }
}

impl Replay {
    pub fn quirk_behind(&self, fact: &Fact) -> Option<&Quirk> {
        let last_event = || {
            let at = self.events.binary_search_by_key(&fact.earlier?, |event| event.place).ok()?;
            Some(&*self.events[at].kind)
        };
        self.info.quirks.iter().find(|quirk| {
            quirk.facts.iter().any(|kind| kind == fact.kind)
                && !last_event().is_some_and(|last| quirk.unless_after.iter().any(|kind| kind == last))
        })
    }
}
