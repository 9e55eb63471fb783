//! What cards are and do: printed facts, and the tags that `rules/tags/` derives from rules text.

mod card;
mod database;
mod faces;
mod survey;
mod tags;
#[cfg(test)]
mod testing;
mod wording;

pub use card::Card;
pub use database::{CardDatabase, DatabaseError};
pub use survey::{Survey, Tagged};
pub use tags::{TagError, TagId, TagSet, TagSpec, check_example};
pub use wording::fold_name;
