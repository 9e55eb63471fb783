//! What a producer is known to get wrong, so that it is said once and not taken for damage.

use super::facts::DialectQuirk;
use super::{Fact, Replay, Statement};
use crate::source::Place;
use crate::table::ObjectId;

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
    pub fn fact(&self, place: Place, card: Option<ObjectId>) -> Fact {
        let fact =
            DialectQuirk { name: self.id.clone(), stated: self.message.clone(), expected: self.producer.clone(), card };
        fact.at(place)
    }
}

impl Replay {
    /// The quirk of this file's producer that explains a fact.
    pub fn quirk_behind(&self, fact: &Fact) -> Option<&Quirk> {
        for quirk in &self.info.quirks {
            if !quirk.facts.iter().any(|kind| kind == fact.kind) {
                continue;
            }
            let earlier = self.earlier_event_type(fact);
            if !quirk.unless_after.iter().any(|kind| Some(kind.as_str()) == earlier) {
                return Some(quirk);
            }
        }
        None
    }

    fn earlier_event_type(&self, fact: &Fact) -> Option<&str> {
        let at = self.events.binary_search_by_key(&fact.earlier?, |event| event.place).ok()?;
        // A land may be played just after the event that moves it.
        if let Some(next) = self.events.get(at + 1)
            && matches!(next.statement, Statement::PlayLand)
            && next.object == self.events[at].object
        {
            return Some(&next.kind);
        }
        Some(&self.events[at].kind)
    }
}
