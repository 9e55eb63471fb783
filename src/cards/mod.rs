//! What cards are and do: printed facts, and the tags that `rules/tags/` derives from rules text.

mod card;
mod database;
mod faces;
mod reading;
mod tagger;
mod tags;
#[cfg(test)]
mod testing;
mod wording;

pub use card::Card;
pub use database::{CardDatabase, DatabaseError};
pub use reading::ReadFace;
pub use tagger::{FoundTag, Tagged, Tagger};
pub use tags::{TagError, TagId, TagSet, TagSpec, check_example};
pub use wording::fold_name;
