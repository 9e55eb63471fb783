//! What a producer is known to get wrong, so that it is said once and not taken for damage.

use super::{Action, Event, Fact, Replay};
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
            // A land may be played just after the event that moves it.
            let is_played =
                |next: &&Event| matches!(next.action, Action::PlayLand) && next.object == self.events[at].object;
            Some(&*self.events.get(at + 1).filter(is_played).unwrap_or(&self.events[at]).kind)
        };
        self.info.quirks.iter().find(|quirk| {
            quirk.facts.iter().any(|kind| kind == fact.kind)
                && !last_event().is_some_and(|last| quirk.unless_after.iter().any(|kind| kind == last))
        })
    }
}
