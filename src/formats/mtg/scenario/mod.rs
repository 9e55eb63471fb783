//! A scenario: a position that is set up by card name, and the scripted events that play from it.
//!
//! Neither need give ids, so the reader makes up an object for each card, and follows where the script leaves it.

mod cards;
mod lines;
mod script;
mod setup;

pub(super) use self::cards::ScenarioCards;
pub(super) use self::setup::seat_count;
use super::reader::Reader;
use crate::source::Json;

impl Reader<'_> {
    pub(super) fn read_scenario(&mut self, root: Json, log: Option<Json>) {
        if root.get("scenario").is_none_or(Json::is_null) && root.text("mode") != Some("scenario") {
            return;
        }
        let mut cards = ScenarioCards::new(&self.builder.replay, log);
        self.set_up(root, &mut cards);
        self.scenario = Some(cards);
    }
}
