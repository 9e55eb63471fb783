//! The other lines that were open to a player, from what they could see.
//!
//! There are far too many to score with a profile, whose formulas are scripts. So the search works in two steps. A quick
//! [`worth`] picks sensible plays for both sides, and so a few good [`Line`]s. Whoever asked then scores the tables that
//! those lines end on. Every loop is bounded by a count, so the same position always gives the same lines.

mod ahead;
mod aims;
mod lines;
mod options;
mod planner;
mod replies;
mod settings;
mod skirmish;
mod start;
mod worth;

pub use lines::Line;
use options::Timing;
pub use replies::{Reply, unseen_in_hand};
pub use settings::SearchSettings;
pub use start::Start;

use crate::play::Cards;

#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub cards: &'a dyn Cards,
    pub settings: &'a SearchSettings,
}
