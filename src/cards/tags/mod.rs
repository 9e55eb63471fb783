//! Tags: facts about cards, derived by patterns that are data. `docs/tags.md` describes the format.

mod clause;
#[cfg(test)]
mod corpus_tests;
mod error;
mod examples;
mod literals;
mod matcher;
mod pattern;
mod set;
mod spec;
#[cfg(test)]
mod tests;
mod text_index;
mod validation;

pub use clause::TaggedAbility;
use error::Problem;
pub use error::TagError;
pub use examples::check_example;
pub use set::{TagId, TagSet};
pub use spec::TagSpec;
pub(super) use text_index::TextIndex;
