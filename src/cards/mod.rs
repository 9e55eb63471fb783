//! What cards are and do: printed facts, mana, and the tags that `rules/tags/` derives from rules text.

mod card;
mod faces;
mod mana;
mod tags;
#[cfg(test)]
mod testing;
mod wording;

pub use card::Card;
pub use mana::{Colors, ManaCost, ManaSource, Shortfall, max_payments, pay};
pub use tags::{TagError, TagId, TagSet, TagSpec, run_examples};
